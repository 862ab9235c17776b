import { LanguageMap } from '@intl-state/core'
import { lazyLanguages, type LanguageLoader } from '@intl-state/core/loader'
import type { Bundle } from './bundle.js'

export function bundledLanguages({ names, chunks, timeout, errorHandler }: Bundle): LanguageLoader {
  const [first, name] = Object.entries(names)[0]!
  const languages: Record<string, object> = {}
  const namespaces: Record<string, object> = {}
  for (const [code, namespace, complete, importChunk, helpers] of chunks) {
    const load = async (): Promise<object> => ({ default: (await importChunk()).default(...helpers) })
    if (namespace) namespaces[namespace] = { ...namespaces[namespace], [code]: load }
    else languages[code] = { name: names[code], complete, load }
  }
  const map = new LanguageMap({ $: name }, first).withErrorHandler(errorHandler)
  return lazyLanguages(map, languages as never, { namespaces: namespaces as never, timeout }) as never
}

import { LanguageMap } from '@intl-state/core'
import { Loader, type Download } from '@intl-state/core/internal/store'
import type { Bundle } from './bundle.js'
import { retriable } from './retriable.js'

/** What a loader is made from: every language with only its name, and a download for each chunk. */
export function loaderArguments(bundle: Bundle): [LanguageMap, Download[], number | undefined] {
  const [first, ...others] = Object.entries(bundle.names)
  const map = new LanguageMap({
    default: { $: first![1] },
    [first![0]]: 'default',
    ...Object.fromEntries(others.map(([code, name]) => [code, { $: name }])),
  })
  const downloads = bundle.chunks.map(([code, namespace, complete, load, helpers]): Download => {
    const importChunk = retriable(load)
    return {
      code,
      namespace,
      complete,
      load: async () => ({ default: (await importChunk()).default(...helpers) }),
    }
  })
  return [map.withErrorHandler(bundle.errorHandler), downloads, bundle.timeout]
}

export function bundledLanguages(bundle: Bundle): Loader {
  return new Loader(...loaderArguments(bundle))
}

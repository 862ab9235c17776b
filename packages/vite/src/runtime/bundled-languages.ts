import type { LanguageMap } from '@intl-state/core'
import { Loader, type Download } from '@intl-state/core/internal/store'
import { mapOfNames, retriable } from '@intl-state/core/runtime'
import type { Bundle } from './bundle.js'

/** Every language, with only its name. */
export function namedLanguages({ names, errorHandler }: Bundle): LanguageMap {
  return mapOfNames(names).withErrorHandler(errorHandler)
}

export function chunkDownloads({ chunks }: Bundle): Download[] {
  return chunks.map(([code, namespace, complete, load, helpers, carriesGaps]): Download => {
    const importChunk = retriable(load)
    return {
      code,
      namespace,
      complete,
      carriesGaps,
      load: async () => (await importChunk()).default(...helpers),
    }
  })
}

/** What a loader is made from. */
export function loaderArguments(bundle: Bundle): [LanguageMap, Download[], number | undefined] {
  return [namedLanguages(bundle), chunkDownloads(bundle), bundle.timeout]
}

export function bundledLanguages(bundle: Bundle): Loader {
  return new Loader(...loaderArguments(bundle))
}

import type { Loader } from '../loader/loader.js'
import { createError } from '../root/error/create-error.js'
import type { LangOptions } from './lang-options.js'

/** What must be done before a language may show: its catalogs, and then the app's `prepare`. */
export interface Readiness {
  isReady(preferences: string[], namespaces: string[]): boolean
  /** Does the next of those steps. Rejects with `LOAD_FAILED`. */
  advance(preferences: string[], namespaces: string[]): Promise<void>
}

export function createReadiness(languages: Loader, prepare: LangOptions['prepare']): Readiness {
  // `prepare` may set something for the whole page, so only the call that ended last counts.
  let prepared: string | undefined

  return {
    isReady(preferences, namespaces) {
      const chain = languages.chain(preferences)
      return (
        (!prepare || prepared === (chain[0] ?? 'default')) && !languages.missing(chain, namespaces).length
      )
    },
    async advance(preferences, namespaces) {
      const chain = languages.chain(preferences)
      if (languages.missing(chain, namespaces).length) return languages.loadChain(chain, namespaces)
      const [language = 'default'] = chain
      prepared = undefined
      try {
        await prepare?.(language)
      } catch (cause) {
        throw createError('LOAD_FAILED', { language, cause })
      }
      prepared = language
    },
  }
}

import type { Loader } from '../loader/loader.js'
import type { LangError, LangState } from './lang-state.js'

/** How the last choice of language is going. */
export interface LangStatus {
  status: 'ready' | 'loading' | 'error'
  /** The code that is loading, or that failed. Choose it again to retry. */
  pendingLanguage: string | null
  error: LangError | null
}

export const READY: LangStatus = { status: 'ready', pendingLanguage: null, error: null }

/** Makes a selector whose result keeps its identity until the status changes. */
export function statusSelector(languages: Loader): (state: LangState) => LangStatus {
  let last = READY
  return ({ status = 'ready', pending, preferences, error = null }) => {
    if (status === 'ready') return READY
    const pendingLanguage =
      languages.chain(pending ?? preferences)[0] ?? languages.languageMap.default ?? null
    if (status !== last.status || pendingLanguage !== last.pendingLanguage || error !== last.error) {
      last = { status, pendingLanguage, error }
    }
    return last
  }
}

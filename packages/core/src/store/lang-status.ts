import type { LangError } from './lang-state.js'

/** How the last choice of language is going. */
export interface LangStatus {
  status: 'ready' | 'loading' | 'error'
  /** The code that is loading, or that failed. Choose it again to retry. */
  pendingLanguage: string | null
  error: LangError | null
  /** Set while a catalog is from another build than the page, which a reload would mend. */
  outdated?: true
}

export const READY: LangStatus = { status: 'ready', pendingLanguage: null, error: null }

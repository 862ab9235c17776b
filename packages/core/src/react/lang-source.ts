import type { AnyIntl, Preferences } from '../root/intl.js'
import type { LangStatus } from '../store/lang-status.js'

/** The arguments of `useSyncExternalStore`. */
export type External<T> = [
  subscribe: (listener: () => void) => () => void,
  get: () => T,
  getOnServer: () => T,
]

/**
 * What a provider gives the hooks. It never changes with the language: a changed context would make React
 * throw away server HTML that is still waiting to hydrate.
 */
export interface LangSource {
  lang: External<AnyIntl>
  status: External<LangStatus>
  updatePreference(preferences: Preferences): Promise<boolean>
  /** Absent where every message is always there. */
  namespaces?: {
    /** Suspends until `lang` has the namespace. */
    require(lang: AnyIntl, namespace: string): void
    /** Counts it as in use, until the returned function is called. */
    mount(namespace: string): () => void
    /** Adds it to the snapshot of a server's render. */
    record(namespace: string): void
  }
}

import type { AnyIntl } from '../root/lang/intl.js'
import type { Preferences } from '../root/match/fallback-chain.js'
import type { LangError, LangState } from './lang-state.js'
import type { Selectors } from './selectors.js'

/** Names the member by which a provider reaches a store's switcher. It is no part of the public surface. */
export const SWITCHER: unique symbol = /* @__PURE__ */ Symbol()

/** How an adapter reads and writes the state that it keeps. */
export interface StateAccess {
  getState(): LangState
  requested(preferences: string[]): void
  applied(preferences: string[]): void
  failed(error: LangError): void
  namespacesUsed(namespaces: string[]): void
  /** Called when a browser reads the store's text. A server's render never calls it. */
  onPage?(): void
}

/**
 * Takes one store from the choice in its state to the text on its page. Only the state says what is wanted, so a
 * thunk, a plain action and a restored state are one case. A switch that was overtaken finds that out by reading
 * the state, and needs no cancelling.
 */
export interface Switcher {
  selectors: Selectors
  store: StateAccess
  /** The namespaces that a switch must load: those in the state, and those of mounted components. */
  inUse(): string[]
  /** Counts a namespace as in use, until the returned function is called. */
  mount(namespace: string): () => void
  /** The text for the page. During a switch it is the old text, and before the first language there is none. */
  getLang(): AnyIntl | undefined
  /** Switches once the language is here. Resolves to whether the choice applied. A failure goes to the state. */
  updatePreference(preferences: Preferences): Promise<boolean>
  /** Notes namespaces in the state, so that snapshots carry them and switches load them. */
  record(namespaces: string[]): void
  /** Settles the state, and loads the language in force with these namespaces. Rejects if that fails. */
  load(namespaces: string[]): Promise<void>
  /** Starts what the state is waiting for, unless that is under way or has already failed. */
  resume(): unknown
  /**
   * Resumes each state that comes, until the returned function is called. `watch` subscribes to the store's changes.
   */
  connect(watch: Switcher['subscribe']): () => void
  /** While the switcher is connected, calls `listener` whenever the text or the status may have changed. */
  subscribe(listener: () => void): () => void
}

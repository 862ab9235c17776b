import type { Preferences } from '../root/match/fallback-chain.js'
import type { LanguageMap } from '../root/catalog/language-map.js'
import type { Messages } from '../root/catalog/messages.js'

/** A language map that grows. It knows every code and name from the start. */
export interface LanguageLoader<T extends Messages = Messages, Code extends string = string> {
  /** The languages as they stand. One that is not loaded yet has only its name. */
  readonly languageMap: LanguageMap<T, Code>
  /** Whether this language's own catalog is here. */
  isLoaded(code: string): boolean
  /**
   * Gets what the preferences still lack, without switching to them. Rejects with `LOAD_FAILED`.
   *
   * @example
   * await languages.load('fr', 'settings')
   */
  load(preferences: Preferences, ...namespaces: string[]): Promise<void>
  /**
   * Puts other messages in place of a language's, or of one of its namespaces. Stores show them at once.
   *
   * @example
   * import.meta.hot?.accept('./fr', (module) => languages.replace('fr', module.messages))
   */
  replace(code: string, messages: object, namespace?: string): void
  /** Calls `listener` after each catalog that arrives or is replaced. Returns what stops it. */
  subscribe(listener: () => void): () => void
}

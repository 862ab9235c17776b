import type { Preferences } from '../root/match/fallback-chain.js'
import type { LanguageMap } from '../root/catalog/language-map.js'
import type { Messages } from '../root/catalog/messages.js'

/** A language map that grows as catalogs arrive. It knows every language's code and name from the start. */
export interface LanguageLoader<T extends Messages = Messages, Code extends string = string> {
  /**
   * The languages as they are now. A language that is not loaded has only its name. The default language also has
   * the messages that other languages brought for their gaps.
   */
  readonly languageMap: LanguageMap<T, Code>
  /** Whether this language's own catalog has arrived. */
  isLoaded(code: string): boolean
  /**
   * Loads the catalogs that the preferences need, without switching to them. Rejects with `LOAD_FAILED`.
   *
   * @example
   * await languages.load('fr', 'settings')
   */
  load(preferences: Preferences, ...namespaces: string[]): Promise<void>
  /**
   * Replaces a language's catalog, or one of its namespaces. Stores show the new messages at once.
   *
   * @example
   * import.meta.hot?.accept('./fr', (module) => languages.replace('fr', module.messages))
   */
  replace(code: string, messages: object, namespace?: string): void
  /** Calls `listener` after each catalog that arrives or is replaced. Returns a function that stops this. */
  subscribe(listener: () => void): () => void
}

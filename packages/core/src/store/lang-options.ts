import type { LanguageLoader } from '../loader/language-loader.js'
import type { Formats } from '../root/catalog/bindable.js'
import type { Preferences } from '../root/match/fallback-chain.js'
import type { LanguageMap } from '../root/catalog/language-map.js'
import type { Messages } from '../root/catalog/messages.js'
import type { LangSnapshot } from './lang-state.js'

/** What a MobX store and a Redux slice are made from. */
export interface LangOptions<T extends Messages = Messages, Code extends string = string> extends Formats {
  /** Every language at once, or a loader. */
  languages: LanguageMap<T, Code> | LanguageLoader<T, Code>
  /** The first choice of language. The default language when absent. */
  preferences?: Preferences
  /** What the server rendered. It replaces `preferences`, `timeZone` and `region`, and hydration uses it. */
  snapshot?: LangSnapshot
  /** Called with each choice once it is applied, and never with one that failed or was overtaken. */
  save?: (preferences: string[]) => void
  /**
   * Awaited inside each switch and for the first language, with the code that will show. Its failure fails
   * the switch.
   *
   * @example
   * prepare: (code) => loadDateLocale(code)
   */
  prepare?(code: NoInfer<Exclude<Code, 'default'>>): unknown
}

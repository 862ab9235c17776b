import type { Formats } from '../catalog/bindable.js'
import type { LanguageMap } from '../catalog/language-map.js'
import type { Language } from '../match/language-code.js'

/** The person whom an `Intl` translates for. */
export interface Visitor {
  map: LanguageMap
  chain: readonly string[]
  formats: Formats
  /** The first language of the chain, or the default language if the chain is empty. */
  language: Language
}

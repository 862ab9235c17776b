import type { Formats } from '../catalog/bindable.js'
import type { Language } from '../match/language-code.js'
import type { LanguageMap } from '../catalog/language-map.js'

/** Whom a table is for. */
export interface Visitor {
  map: LanguageMap
  formats: Formats
  /** Their chain, and then the default language. */
  languages: Language[]
  /** With this, groups stay lazy, and each goes through it. Without, they are plain objects. */
  wrap?: (group: object, path: string) => object
}

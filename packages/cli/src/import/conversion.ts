import type { Family } from './families.js'
import type { Syntax } from './syntax.js'

/** Why a message has no ICU form. */
export class NotConvertible extends Error {}

/** What `$t(key, { … })` gives a variable: a value, or another variable. */
export type Binding = { value: string | number } | { variable: string }

/** Literal text, or ICU syntax. Text is escaped last, when its neighbours are known. */
export type Piece = string | { icu: string }

/** What the conversion of one message, and of all that it refers to, works with. */
export interface Conversion {
  locale: string
  /** Set when the text is another language's: the locale whose plural rules choose its forms. */
  foreignRules?: string
  namespace: string
  syntax: Syntax
  /** For a translation: the numbered tags that the app passes, being those of the default language's text. */
  passedTags?: Set<string>
  /** Whether the default language has the key with no suffix, which shows that the app calls it so. */
  hasPlain?: boolean
  bindings: ReadonlyMap<string, Binding>
  /** Converts the target of a `$t()`. */
  refer(key: string, conversion: Conversion): Piece[]
  /** The messages being converted, outermost first. */
  within: Family[]
  /** Tells the user of a change. One that `isShared` by all languages, as a rename is, is told of once. */
  note(message: string, fix: string, isShared?: boolean): void
}

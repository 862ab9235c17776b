import type { Family } from './families.js'

/** Why a message has no ICU form. */
export class NotConvertible extends Error {}

/** What `$t(key, { … })` gives a variable: a value, or another variable. */
export type Binding = { value: string | number } | { variable: string }

/** Literal text, or ICU syntax. Text is escaped last, when its neighbours are known. */
export type Piece = string | { icu: string }

/** What the conversion of one message, and of all that it refers to, works with. */
export interface Conversion {
  locale: string
  namespace: string
  bindings: ReadonlyMap<string, Binding>
  /** Converts the target of a `$t()`. */
  refer(key: string, conversion: Conversion): Piece[]
  /** The messages being converted, outermost first. */
  within: Family[]
  /** Tells the user of a change. */
  note(message: string, fix: string): void
}

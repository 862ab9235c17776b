import { mapMessages } from '../root/catalog/map-messages.js'
import type { IcuMessage } from './icu-arguments.js'
import { parsePattern } from './parse-pattern.js'
import { patternMessage } from './pattern-message.js'

type Icu<T> = T extends string
  ? IcuMessage<T>
  : T extends number | boolean
    ? string
    : T extends null | undefined
      ? undefined
      : T extends (...args: never) => string
        ? T
        : { -readonly [K in keyof T]: K extends '$' ? string : Icu<T[K]> }

// Text with none of these reads the same as ICU and as a literal, and stays a plain string.
const SYNTAX = /[{<]|'['}>]/

/**
 * Reads a string, or every string of a catalog, as ICU MessageFormat. Arguments are typed from the
 * literal. A message is parsed when it is first called, and functions are left as they are.
 *
 * @example
 * const en = createMessages({ $: 'English', files: icu('{n, plural, one {# file} other {# files}}') })
 * const fr = icu(await response.json())
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- fetched JSON is `any`, and stays so
export function icu<const T extends string | object>(source: T): 0 extends 1 & T ? any : Icu<T> {
  return mapMessages(source, (leaf, [key]) => {
    if (typeof leaf !== 'string' || key === '$' || !SYNTAX.test(leaf)) return leaf
    return patternMessage(() => parsePattern(leaf))
  }) as never
}

/** A parsed ICU message as plain JSON, small enough to ship in place of the parser. */
export type Pattern = Part[]

/** Pairs, not an object: a selector may be any word, `__proto__` included. */
export type Branches = [selector: string, pattern: Pattern][]

/** `digits` says how the count is shown, where that changes its category: "1 star", but "1.0 stars". */
export type Plural = [
  kind: Intl.PluralRuleType,
  name: string,
  branches: Branches,
  offset: number,
  digits?: Intl.PluralRulesOptions,
]

type NumberOptions = Intl.NumberFormatOptions & { scale?: number }

/** A price whose currency comes with its value, as `{ amount, currency }`. */
export type Money = [kind: 'money', name: string, options: NumberOptions]

export type Part =
  | string
  | [kind: '#']
  | [kind: 'text', name: string]
  | [kind: 'number', name: string, options?: NumberOptions]
  | Money
  | [kind: 'date', name: string, options?: Intl.DateTimeFormatOptions]
  | [kind: 'select', name: string, branches: Branches]
  | Plural
  | [kind: 'tag', name: string, content: Pattern]

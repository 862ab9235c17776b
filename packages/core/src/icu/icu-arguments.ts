import type { Tag } from '../root/catalog/tag.js'

type Space = ' ' | '\n' | '\r' | '\t'
type Trim<S> = S extends `${Space}${infer Rest}`
  ? Trim<Rest>
  : S extends `${infer Rest}${Space}`
    ? Trim<Rest>
    : S

/** Drops quoted text, in which braces and tags are not syntax. */
type Unquote<S, Kept extends string = ''> = S extends `${infer Before}'${infer After}`
  ? After extends `'${infer Rest}`
    ? Unquote<Rest, `${Kept}${Before}`>
    : After extends `${'{' | '}' | '<' | '>' | '#'}${string}`
      ? Unquote<AfterQuote<After>, `${Kept}${Before}`>
      : Unquote<After, `${Kept}${Before}`>
  : `${Kept}${S & string}`
type AfterQuote<S> = S extends `${string}'${infer After}`
  ? After extends `'${infer Rest}`
    ? AfterQuote<Rest>
    : After
  : ''

/** A number whose style is `currency` with no code takes the currency with its value. */
type KindOf<Rest> = Rest extends `${infer Kind},${infer Style}`
  ? [Trim<Kind>, `${Trim<Style>} `] extends [
      'number',
      'currency ' | `${string}${':' | Space}currency${Space}${string}`,
    ]
    ? 'money'
    : Trim<Kind>
  : Trim<Rest>

// A translation must take all that the default takes, so no type is wider than its argument needs.
type ValueOf<Kind, Branches> = Kind extends 'number' | 'plural' | 'selectordinal'
  ? number
  : Kind extends 'date' | 'time'
    ? Date | number | string
    : Kind extends 'money'
      ? { amount: number; currency: string }
      : Branches extends `${string}${boolean}${Space | ''}{${string}`
        ? string | number | boolean
        : string | number

type Field<Name, Kind, Branches> = [Name, Kind] extends ['context', 'select']
  ? { context?: ValueOf<Kind, Branches> | undefined }
  : Record<Name & string, ValueOf<Kind, Branches>>

/**
 * One argument, from the text after its opening brace: `name`, `name, kind` or `name, kind, …`. `Branches` is
 * text that holds its branches, if it has any.
 */
type Argument<Head, Branches = ''> = Head extends `${infer Name},${infer Rest}`
  ? Field<Trim<Name>, KindOf<Rest>, Branches>
  : Record<Trim<Head> & string, string | number>

type EndsBranch<S, Odd = false> = S extends `${string}}${infer Rest}`
  ? EndsBranch<Rest, Odd extends true ? false : true>
  : Odd

// Inside a plural or select, every brace flips between message text and the list of branches. So after
// an odd number of `}`, the next `{` opens a branch, and after an even number an argument.
type Placeholders<S, Nested = false, Found = unknown> = S extends `${infer Text}{${infer After}`
  ? (Nested extends true ? EndsBranch<Text> : false) extends true
    ? Placeholders<After, true, Found>
    : After extends `${infer Head}}${infer Rest}`
      ? Head extends `${infer Opening}{${infer Branch}`
        ? Placeholders<`${Branch}}${Rest}`, true, Found & Argument<Opening, After>>
        : Placeholders<Rest, Nested, Found & Argument<Head>>
      : Found
  : Found

type Tags<S, Found = unknown> = S extends `${string}</${infer Name}>${infer Rest}`
  ? Tags<Rest, Found & Record<Name, Tag>>
  : Found

type MessageOf<Values> = unknown extends Values
  ? string
  : Partial<Values> extends Values
    ? (values?: { [K in keyof Values]: Values[K] }) => string
    : (values: { [K in keyof Values]: Values[K] }) => string
type Parsed<S> = MessageOf<Placeholders<S> & Tags<S>>

/** Text that the compiler cannot see, such as imported JSON, may be either kind of message. */
type UnknownMessage = string & ((values?: Record<string, unknown>) => string)

/** The message that an ICU literal describes: a function of its arguments, or a string if it has none. */
export type IcuMessage<S extends string> = string extends S
  ? UnknownMessage
  : S extends `${string}'${'{' | '}' | '<'}${string}`
    ? Parsed<Unquote<S>>
    : Parsed<S>

import type { Text } from './register.js'

/** Literal text, or a function that makes text. */
export type Message<Args extends unknown[] = never> = string | ((...args: Args) => string)

/** Messages and groups of messages, to any depth. */
export interface MessageGroup {
  readonly [key: string]: Message | MessageGroup | readonly (Message | MessageGroup | undefined)[] | undefined
}

/** A language's catalog. `$` is the language's own name. */
export interface Messages extends MessageGroup {
  readonly $: string
}

type AnyFunction = (...args: never) => string

/** Any subset of the messages, at any depth. */
export type SomeMessages<T> = {
  [K in keyof T]?: T[K] extends AnyFunction ? T[K] : T[K] extends string ? string : SomeMessages<T[K]>
}

/**
 * A translation that has its name and any subset of the messages, at any depth.
 *
 * @example
 * const fr_ca = createMessages<PartialMessages<typeof en>>({ $: 'Français (Canada)' })
 */
export type PartialMessages<T> = SomeMessages<T> & (T extends { $: string } ? { $: string } : unknown)

// A function that already returns the right type is left as it is, with its overloads and type parameters.
type Returning<F, Result> = F extends (...args: infer Args) => infer Actual
  ? [Result, Actual] extends [Actual, Result]
    ? F
    : (...args: Args) => Result
  : never

// `n => n ? 'some' : 'none'` returns the type 'some' | 'none', which no translation could match. The first two
// tests pass over what is wide already: inferring from each function is slow to check.
type Widened<T> = {
  [K in keyof T]: string extends T[K]
    ? T[K]
    : (() => string) extends T[K]
      ? T[K]
      : T[K] extends AnyFunction
        ? Returning<T[K], string>
        : T[K] extends string
          ? string
          : Widened<T[K]>
}

/** The messages as an `Intl` offers them: each one a function. */
export type Translated<T> = {
  readonly [K in keyof T]: T[K] extends AnyFunction
    ? string extends Text
      ? T[K]
      : Returning<T[K], Text>
    : T[K] extends string
      ? () => Text
      : Translated<T[K]>
}

/**
 * Types a catalog. The default language needs no type argument; the others take its type.
 *
 * @example
 * const en = createMessages({ $: 'English', hello: (name: string) => `Hello ${name}!` })
 * const fr = createMessages<typeof en>({ $: 'Français', hello: (name) => `Bonjour ${name} !` })
 */
export function createMessages<T extends MessageGroup>(messages: T): Widened<T> {
  return messages as never
}

export function isGroup(value: unknown): value is MessageGroup {
  return typeof value === 'object' && value !== null
}

/** Makes a group of the same kind as `model`: a list of messages stays an array. */
export function groupLike(model: unknown, entries: [string, unknown][]): MessageGroup {
  const group = Object.fromEntries(entries)
  return (Array.isArray(model) ? Object.assign([], group) : group) as MessageGroup
}

/** Reads a key that a catalog itself has: `constructor` and `toString` are keys like any other. */
export function ownValue<T>(record: Readonly<Record<string, T>>, key: string): T | undefined {
  return Object.hasOwn(record, key) ? record[key] : undefined
}

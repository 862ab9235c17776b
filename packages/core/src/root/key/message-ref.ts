import type { Entries, Entry, Found, ParametersOf } from './message-key.js'
import type { RegisteredMessages } from '../catalog/register.js'

// `createSlice` infers from `Draft<State>` to `State`, which compares every pair of a union's members: minutes, for
// a large catalog. The compiler skips that when no member could hold a type parameter. So members are interfaces
// with plain type arguments, in which `never` stands for the registered catalog.
type Brief<T> = [T, RegisteredMessages] extends [RegisteredMessages, T] ? never : T
type Catalog<T> = [T] extends [never] ? RegisteredMessages : T

/** What survives `JSON.stringify`: a `Date | number` must be the number. */
type Json<Value> = Value extends Date | bigint | symbol | ((...args: never) => unknown)
  ? never
  : Value extends object
    ? { [K in keyof Value]: Json<Value[K]> }
    : Value

// `infer` keeps the compiler from walking the catalog to learn the variance of the interfaces below.
type ArgumentsOf<Key extends string, T> = [ParametersOf<Found<Catalog<T>, Key>>] extends [
  infer Args extends unknown[],
]
  ? Args
  : never

// These are public only so that the declarations that an app emits can name them.

/** A `MessageRef` to a message with no argument. */
export interface BareRef<Key> {
  key: Key
}
/** A `MessageRef` to a message with one argument. */
export interface RefWithValues<Key extends string, T> {
  key: Key
  values: Json<ArgumentsOf<Key, T>[0]>
}
/** A `MessageRef` to a message with an optional argument. */
export interface RefWithOptionalValues<Key extends string, T> {
  key: Key
  values?: Json<ArgumentsOf<Key, T>[0]>
}
/** A `MessageRef` to a message with several arguments. */
export interface RefWithArgs<Key extends string, T> {
  key: Key
  args: Json<ArgumentsOf<Key, T>>
}

type RefWith<Args, Key extends string, T> = Args extends []
  ? never
  : Args extends [unknown]
    ? RefWithValues<Key, T>
    : Args extends [unknown?]
      ? RefWithOptionalValues<Key, T>
      : RefWithArgs<Key, T>

type RefsWithArguments<All, T> =
  All extends Entry<infer Key, infer Value> ? RefWith<ParametersOf<Value>, Key, T> : never
type BareKeys<All> =
  All extends Entry<infer Key, infer Value> ? (ParametersOf<Value> extends [] ? Key : never) : never

/**
 * A message to show later, as JSON: its key, and its argument in `values`. A function that takes several
 * has them in `args`.
 *
 * @example
 * const toast: MessageRef = { key: 'toasts.poured', values: { cups: 2 } }
 */
export type MessageRef<T = RegisteredMessages> =
  BareRef<BareKeys<Entries<T>>> | RefsWithArguments<Entries<T>, Brief<T>>

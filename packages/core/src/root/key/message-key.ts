import type { AnyIntl } from '../lang/intl.js'
import type { Message } from '../catalog/messages.js'
import type { RegisteredMessages } from '../catalog/register.js'

// Every type here reads a catalog, whose messages may be strings, as well as an `Intl` or one of its groups.

type Member = '$' | keyof AnyIntl

/** The compiler remembers a conditional type. It would list the names again for each plain `keyof`. */
type Names<Group> = Group extends readonly unknown[]
  ? keyof Group & (number extends Group['length'] ? number : `${number}`)
  : Group extends object
    ? Exclude<keyof Group, Member | symbol>
    : never

type At<Group, Name> = Name extends Names<Group> ? Group[Name] : never

export interface Entry<Key extends string, Value> {
  key: Key
  message: Value
}

type EntriesAt<Value, Key extends string> = Value extends Message
  ? Entry<Key, Value>
  : Value extends object
    ? Entries<Value, `${Key}.`>
    : never

/** Every message with its path. A group that takes any name ends the walk, since it may hold itself. */
export type Entries<Group, Prefix extends string = '', Name = Names<Group>> =
  string extends Names<Group>
    ? Entry<`${Prefix}${string}`, Extract<At<Group, string>, Message>>
    : Name extends string | number
      ? EntriesAt<At<Group, Name>, `${Prefix}${Name}`>
      : never

type Child<Group, Name> = At<Group, Name extends `${infer Index extends number}` ? Name | Index : Name>

type Either<First, Second> = [First] extends [never] ? Second : First

/** Follows a literal path as `findMessage` does, at a cost that does not grow with the catalog. */
type Follow<Group, Path, Head extends string = ''> = Group extends Message | undefined
  ? never
  : Either<
      Extract<Child<Group, `${Head}${Path & string}`>, Message>,
      Path extends `${infer Name}.${infer Rest}`
        ? Either<Follow<Group, Rest, `${Head}${Name}.`>, Follow<Child<Group, `${Head}${Name}`>, Rest>>
        : never
    >

type Matching<All, Pattern> =
  All extends Entry<infer Key, infer Value>
    ? Key extends Pattern
      ? Value
      : Pattern extends Key
        ? Value
        : never
    : never

/** Whether a key's type is `string` or a template, and so stands for keys that the compiler cannot list. */
export type IsPattern<Key extends string> = Record<never, never> extends Record<Key, true> ? true : false

/** The messages of `Scope` that `Key` could name. */
export type Found<Scope, Key extends string> = Key extends unknown
  ? IsPattern<Key> extends true
    ? Matching<Entries<Scope>, Key>
    : Follow<Scope, Key>
  : never

export type ParametersOf<Value> = Value extends (...args: infer Args) => string ? Args : []
type NeedingArguments<Value> = Exclude<Extract<Value, (...args: never) => string>, () => string>

/** The arguments that suit every one of these messages. A message that needs none suits any call. */
export type Arguments<Union> = [NeedingArguments<Union>] extends [never]
  ? Either<ParametersOf<Union>, []>
  : [NeedingArguments<Union>] extends [(...args: infer Args) => string]
    ? Args
    : never

/**
 * The path of any message. With no type argument, the messages are those of `Register`.
 *
 * @example
 * const menu: { label: MessageKey; href: string }[] = [{ label: 'menu.home', href: '/' }]
 */
export type MessageKey<T = RegisteredMessages> = KeyOf<Entries<T>>
type KeyOf<All> = All extends Entry<infer Key, unknown> ? Key : never

import type { Text } from './register.js'

/** The messages of `Scope` that `Key` could name. */
type Found<Scope, Key extends string> = Extract<
  Scope[Exclude<Extract<keyof Scope, Key>, `$${string}`>],
  (...args: never) => string
>

/** One signature that suits every member. A member that takes no arguments suits any call. */
type Strictest<Union> = [Union] extends [() => string]
  ? () => Text
  : [Exclude<Union, () => string>] extends [(...args: infer Args) => string]
    ? (...args: Args) => Text
    : never

/**
 * Gets a message whose key is known only at run time. Its type is that of every message the key could
 * name, so arguments are still checked.
 *
 * @example
 * findMessage(lang.errors, response.code)?.() ?? lang.errors.unknown()
 * findMessage(lang, `status.${status}`)?.()
 */
export function findMessage<Scope extends object, Key extends string>(
  scope: Scope,
  key: Key,
): Strictest<Found<Scope, Key>> | undefined {
  // Messages are enumerable. Members such as `$changePreferences` and the inherited `toString` are not.
  for (let owner = scope; owner; owner = Object.getPrototypeOf(owner)) {
    const { enumerable, value } = Object.getOwnPropertyDescriptor(owner, key) ?? {}
    if (enumerable && typeof value === 'function') return value
  }
  return undefined
}

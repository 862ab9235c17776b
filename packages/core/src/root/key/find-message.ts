import { followPath, pathIn } from './follow-path.js'
import type { Arguments, Found } from './message-key.js'
import type { Text } from '../catalog/register.js'

/**
 * Gets a message by a key or path that is known only at run time. A key that is there as written wins over
 * a path. The result's type suits every message that the key could name, so arguments are still checked.
 *
 * @example
 * findMessage(lang.errors, response.code)?.() ?? lang.errors.unknown()
 * findMessage(lang, `kettle.state.${state}`)?.()
 */
export function findMessage<Scope extends object, Key extends string>(
  scope: Scope,
  key: Key,
): ((...args: Arguments<Found<Scope, Key>>) => Text) | undefined
export function findMessage(scope: object, key: unknown): unknown {
  const path = pathIn(key)
  if (path === undefined) return undefined
  try {
    const message = followPath(scope, path)
    // Asked for a key that it left out, a split build reports the key and fetches it.
    if (!message) Reflect.has(scope, path)
    return message
  } catch {
    // A namespace has no messages until it is loaded.
    return undefined
  }
}

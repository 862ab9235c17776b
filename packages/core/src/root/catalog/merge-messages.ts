import { createError } from '../error/create-error.js'
import { isGroup, ownValue, type MessageGroup } from './messages.js'

/**
 * Lays `added` over `base` leaf by leaf, in a frozen copy that shares the groups which do not change. `null`
 * and `undefined` are untranslated. With `onlyNew`, the messages and lists of `base` stay as they are.
 */
export function mergeMessages<T extends MessageGroup>(
  base: T | undefined,
  added: object,
  language: string,
  onlyNew = false,
  path = '',
): T {
  const copy = (): Record<string, unknown> =>
    Array.isArray(base ?? added) ? Object.assign([], base) : { ...base }
  let merged = base ? undefined : copy()
  for (const [name, given] of Object.entries(added)) {
    const key = path + name
    // Assigning it would swap a prototype.
    if (name === '__proto__') throw createError('RESERVED_KEY', { language, key })
    const old = base && ownValue(base, name)
    const oldGroup = isGroup(old) ? old : undefined
    if (onlyNew && old != null && (!oldGroup || Array.isArray(old) || !isGroup(given))) continue
    const value = isGroup(given) ? mergeMessages(oldGroup, given, language, onlyNew, `${key}.`) : given
    if (value == null || value === old) continue
    merged ??= copy()
    merged[name] = value
  }
  return (merged ? Object.freeze(merged) : base) as T
}

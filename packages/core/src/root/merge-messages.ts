import { IntlError } from './intl-error.js'
import { groupLike, isGroup, ownValue, type MessageGroup } from './messages.js'

// `await` would call a message named `then` and never resume. `__proto__` would swap a prototype.
const UNSAFE_KEY = /^(then|__proto__)$/
const MEMBER = /^\$(changePreferences|dir|getMessageFunction|languageMap|locale|preferences|region|timeZone)$/

/** Whether a catalog may not use this key, at its top level or in a group. */
export function isReservedKey(key: string, isTopLevel: boolean): boolean {
  return UNSAFE_KEY.test(key) || (isTopLevel && MEMBER.test(key))
}

/** Lays `added` over `base` leaf by leaf, in a frozen copy. `null` and `undefined` are untranslated. */
export function mergeMessages<T extends MessageGroup>(
  base: T,
  added: object,
  language: string,
  path = '',
): T {
  const merged: Record<string, unknown> = groupLike(Array.isArray(base) ? base : added, Object.entries(base))
  for (const [name, value] of Object.entries(added)) {
    const key = path + name
    if (isReservedKey(name, !path)) {
      throw new IntlError('RESERVED_KEY', `Rename the key "${key}" in "${language}": it is reserved.`, {
        language,
        key,
      })
    }
    const old = ownValue(base, name)
    if (isGroup(value)) merged[name] = mergeMessages(isGroup(old) ? old : {}, value, language, `${key}.`)
    else if (value != null) merged[name] = value
  }
  return Object.freeze(merged) as T
}

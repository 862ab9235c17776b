import { followPath, pathIn } from './follow-path.js'
import type { IntlErrorCode } from '../error/intl-error.js'
import type { AnyIntl } from '../lang/intl.js'
import type { LanguageMap } from '../catalog/language-map.js'
import type { Arguments, Found, IsPattern, MessageKey } from './message-key.js'
import type { MessageRef } from './message-ref.js'
import { isGroup, type Messages } from '../catalog/messages.js'
import { MEMO } from '../catalog/memo.js'
import type { Text } from '../catalog/register.js'
import { report } from '../error/report.js'

interface Lang<T extends Messages> {
  readonly $languageMap: LanguageMap<T, string>
}

type IsUnion<Key, Whole = Key> = Key extends unknown ? ([Whole] extends [Key] ? false : true) : never

/** Whether a key's type is `MessageKey` itself. Only a union pays for listing every key. */
type IsEveryKey<T, Key> =
  true extends IsUnion<Key> ? ([Key, MessageKey<T>] extends [MessageKey<T>, Key] ? true : false) : false

/** The key itself if it can name a message. Otherwise every key, for the editor to complete and suggest. */
type Known<T, Key extends string> =
  IsEveryKey<T, Key> extends true
    ? Key
    : Key extends unknown
      ? [Found<T, Key>] extends [never]
        ? MessageKey<T>
        : Key
      : never

/** No arguments would suit a key that could be any, so it takes all. */
type ArgumentsFor<T, Key extends string> =
  IsEveryKey<T, Key> extends true
    ? unknown[]
    : true extends (Key extends unknown ? IsPattern<Key> : never)
      ? unknown[]
      : Arguments<Found<T, Key>>

/**
 * The text of a key, or of a `MessageRef`, in the language of `lang`. It does not throw: a key that names
 * nothing, or whose values do not suit it, is reported and comes back as the text.
 *
 * @example
 * translate(lang, 'toasts.poured', { cups: 2 })
 * translate(lang, { key: 'toasts.poured', values: { cups: 2 } })
 */
export function translate<T extends Messages, const Key extends string>(
  lang: Lang<T>,
  key: Known<T, Key>,
  ...values: NoInfer<ArgumentsFor<T, Key>>
): Text
export function translate<T extends Messages>(lang: Lang<T>, ref: NoInfer<MessageRef<T>>): Text
export function translate(lang: Lang<Messages>, source: unknown, ...values: unknown[]): string {
  const ref: Record<string, unknown> = isGroup(source) ? source : { key: source, args: values }
  const key = pathIn(ref.key) ?? ''
  const args = Array.isArray(ref.args) ? ref.args : [ref.values]
  let message
  try {
    message = followPath(lang, key)
    if (message) return `${message(...args)}`
  } catch (cause) {
    if (message) return fail(lang as AnyIntl, 'MESSAGE_FAILED', key, { cause })
    fail(lang as AnyIntl, 'NOT_LOADED', key.split('.', 1)[0]!)
    return key
  }
  return mayYetCome(lang as AnyIntl, key) ? key : fail(lang as AnyIntl, 'UNKNOWN_KEY', key)
}

/** Whether a split build left the key out. The build then reports the key itself, and fetches it. */
function mayYetCome({ $languageMap: map, $preferences: chain }: AnyIntl, key: string): boolean {
  return !!map[MEMO].partial?.(chain, map)?.(key, 'ask')
}

function fail(lang: AnyIntl, code: IntlErrorCode, key: string, details?: { cause: unknown }): string {
  const language = lang.$preferences[0] ?? lang.$languageMap.default
  // The key may come from anyone, and it goes to a log.
  const oneLine = key.slice(0, 200).replace(/\p{Cc}/gu, ' ')
  report(lang.$languageMap, code, { key: oneLine, language, ...details })
  return key
}

import { BIND, bindable, type Bindable, type Formats } from '../root/bindable.js'
import { boundedCache } from '../root/bounded-cache.js'
import { toLocale } from '../root/language-code.js'
import { mapMessages } from '../root/map-messages.js'
import type { Message, MessageGroup } from '../root/messages.js'
import { createFormat, type Format } from './format.js'

/**
 * Gives a catalog, a group or one message the formatting helpers of a language. `define` runs again for
 * each time zone and region in use, which is how function messages follow those of their `Intl`.
 *
 * @example
 * export const messages = withFormat('en', ({ plural, date }) =>
 *   createMessages({
 *     $: 'English',
 *     boats: (n: number) => `${n} ${plural(n, { one: 'boat', other: 'boats' })}`,
 *     due: (day: Date) => `Due ${date(day)}`,
 *   }),
 * )
 */
export function withFormat<T extends MessageGroup | Message>(
  language: string,
  define: (format: Format) => T,
): T {
  const locale = `${toLocale(language)}`
  const variants = boundedCache<T>(128)
  const variant = ({ timeZone, region }: Formats): T =>
    variants(`${timeZone} ${region}`, () => define(createFormat({ locale, timeZone, region })))

  return mapMessages(variant({}), (leaf, path) =>
    typeof leaf !== 'function'
      ? leaf
      : bindable((context) => {
          const message = path.reduce<unknown>(
            (group, key) => (group as MessageGroup)[key],
            variant(context),
          ) as Bindable
          return message[BIND]?.({ ...context, locale }) ?? message
        }, locale),
  ) as T
}

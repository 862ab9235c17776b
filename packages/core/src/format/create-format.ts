import type { MessageContext } from '../root/catalog/bindable.js'
import { ownValue } from '../root/catalog/messages.js'
import { dateHelpers } from './date-helpers.js'
import type { Format } from './format.js'
import { formatter } from './formatters.js'
import { numberHelpers } from './number-helpers.js'
import { platform } from './platform.js'
import { invalid, report, stringOf, toNumeric, writeText } from './values.js'

/** The items that have text. A lone string is one item, and not its letters. */
function textsOf(items: unknown, context: MessageContext): string[] {
  if (typeof items === 'string') return [items]
  if (!(items as Iterable<unknown> | undefined)?.[Symbol.iterator])
    return invalid(context, 'list', items) ?? []
  return [...(items as Iterable<unknown>)].flatMap((item) =>
    typeof item === 'string' ? item : writeText(item, context) || [],
  )
}

/** Makes the helpers. Each asks `current` whom it writes for, on every call. */
export function createFormat(locale: string, current: () => MessageContext): Format {
  /** Options that the engine refuses give way to its defaults. A missing polyfill throws. */
  function tolerant<Name extends 'ListFormat' | 'RelativeTimeFormat'>(name: Name, options?: object) {
    platform(name)
    try {
      return formatter(name, { locale }, options)
    } catch (cause) {
      report(current(), cause)
      return formatter(name, { locale })
    }
  }

  return {
    locale,
    get timeZone() {
      return current().timeZone
    },
    ...numberHelpers(current),
    ...dateHelpers(current),
    select: (value, cases) => ownValue<string | undefined>(cases, stringOf(value)) ?? cases.other,
    relativeTime(amount, unit, options) {
      const format = tolerant('RelativeTimeFormat', options)
      const number = toNumeric(amount, current())
      if (number === undefined) return ''
      try {
        return format.format(Number(number), unit)
      } catch (cause) {
        report(current(), cause)
        return ''
      }
    },
    list: (items, options) => tolerant('ListFormat', options).format(textsOf(items, current())),
    isolate: (text) => `\u2068${writeText(text, current())}\u2069`,
  }
}

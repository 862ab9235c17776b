import type { MessageContext } from '../root/bindable.js'
import type { AnyIntl } from '../root/intl.js'
import { ownValue } from '../root/messages.js'
import { categorizer, countWriter } from './counts.js'
import { dateFormat, formatter, numberFormat } from './formatters.js'

/** Text by plural category, and by exact count. An exact count wins; `other` covers what is left out. */
export type PluralForms = { [Category in Intl.LDMLPluralRule]?: string } & {
  other: string
  [count: number]: string
}

/** Formatting helpers bound to a language, a time zone and a region. They can be destructured. */
export interface Format {
  /** A BCP 47 tag and the time zone, for a formatter of your own. */
  readonly locale: string
  readonly timeZone: string | undefined
  /** @example plural(n, { 0: 'No files', one: 'One file', other: `${number(n)} files` }) */
  plural(count: number, forms: PluralForms): string
  /** @example n + ordinal(n, { one: 'st', two: 'nd', few: 'rd', other: 'th' }) */
  ordinal(count: number, forms: PluralForms): string
  /** @example select(gender, { female: 'her', male: 'his', other: 'their' }) */
  select<Value extends string>(
    value: Value,
    cases: { [V in NoInfer<Value>]?: string } & { other: string },
  ): string
  /** @example number(0.25, { style: 'percent' }) // '25%' */
  number(value: number | bigint, options?: Intl.NumberFormatOptions): string
  /** @example currency(9.5, 'EUR') // '€9.50' */
  currency(value: number | bigint, currency: string, options?: Intl.NumberFormatOptions): string
  /** @example date(due) // 'Jun 30, 2030' */
  date(value: Date | number, options?: Intl.DateTimeFormatOptions): string
  /** @example time(due) // '10:30 PM' */
  time(value: Date | number, options?: Intl.DateTimeFormatOptions): string
  /** @example dateRange(start, end) // 'Jun 28 – 30, 2030' */
  dateRange(start: Date | number, end: Date | number, options?: Intl.DateTimeFormatOptions): string
  /** @example relativeTime(-1, 'day', { numeric: 'auto' }) // 'yesterday' */
  relativeTime(
    amount: number,
    unit: Intl.RelativeTimeFormatUnit,
    options?: Intl.RelativeTimeFormatOptions,
  ): string
  /** @example list(['Ann', 'Bo', 'Cy']) // 'Ann, Bo, and Cy' */
  list(items: Iterable<string>, options?: Intl.ListFormatOptions): string
  /**
   * Keeps text of unknown direction, such as a name, from reordering the sentence around it.
   *
   * @example `مرحبًا ${isolate(name)}!`
   */
  isolate(text: string): string
}

export function createFormat(context: MessageContext): Format {
  const { locale, timeZone } = context
  const chooser = (type: Intl.PluralRuleType): Format['plural'] => {
    let categorize: (count: number) => string
    return (count, forms) =>
      forms[count] ?? forms[(categorize ??= categorizer(context, type))(count) as 'one'] ?? forms.other
  }
  let writeCount: (count: number) => string
  return {
    locale,
    timeZone,
    plural: chooser('cardinal'),
    ordinal: chooser('ordinal'),
    select: (value, cases) => ownValue<string | undefined>(cases, value) ?? cases.other,
    number: (value, options) =>
      options
        ? numberFormat(context, options).format(value)
        : (writeCount ??= countWriter(context))(value as number),
    currency: (value, currency, options) =>
      numberFormat(context, { style: 'currency', currency, ...options }).format(value),
    date: (value, options = { dateStyle: 'medium' }) => dateFormat(context, options).format(value),
    time: (value, options = { timeStyle: 'short' }) => dateFormat(context, options).format(value),
    dateRange: (start, end, options = { dateStyle: 'medium' }) =>
      dateFormat(context, options).formatRange(start, end),
    relativeTime: (amount, unit, options) =>
      formatter(Intl.RelativeTimeFormat, locale, options).format(amount, unit),
    list: (items, options) => formatter(Intl.ListFormat, locale, options).format(items),
    isolate: (text) => `\u2068${text}\u2069`,
  }
}

/**
 * The helpers in an `Intl`'s language, time zone and region, for values that stand outside any message.
 *
 * @example
 * <td>{formatOf(lang).currency(order.total, 'EUR')}</td>
 */
export function formatOf(lang: Pick<AnyIntl, '$locale' | '$timeZone' | '$region'>): Format {
  return createFormat({ locale: lang.$locale, timeZone: lang.$timeZone, region: lang.$region })
}

import type { MessageContext } from '../root/catalog/bindable.js'
import { formatter } from './formatters.js'
import { boundedCache } from '../root/bounded-cache.js'
import { regionalTag } from './regional-tag.js'
import type { Numeric } from './values.js'

type OfCount = (count: Numeric, context: MessageContext) => string

const SMALL_COUNTS = 1024

/** Asking the platform takes hundreds of nanoseconds, and most counts are small: each locale's answers last. */
function rememberSmall(localeOf: (context: MessageContext) => string, ask: OfCount): OfCount {
  const byLocale = boundedCache<string[]>(500)
  const noAnswers = (): string[] => []
  return (count, context) => {
    // -0 is no index: it is written "-0".
    const isSmall = typeof count === 'number' && Object.is(count, count & (SMALL_COUNTS - 1))
    return isSmall
      ? (byLocale(localeOf(context), noAnswers)[count] ??= ask(count, context))
      : ask(count, context)
  }
}

/** Plural rules read the last digits of a count, which `Number` would round in one that is too long. */
function shorten(count: Numeric): number {
  return typeof count === 'number' ? count : Number(`${count}`.replace(/^-?\d{7,}(\d{9})$/, '1$1'))
}

/** Makes a function that gives a count's plural category. */
export function categorizer(options: Intl.PluralRulesOptions): OfCount {
  const key = JSON.stringify(options)
  return rememberSmall(
    ({ locale }) => locale,
    (count, { locale }) => formatter('PluralRules', { locale }, options, key).select(shorten(count)),
  )
}

export function numberFormat(
  context: MessageContext,
  options: Intl.NumberFormatOptions,
  key?: string,
): Intl.NumberFormat {
  return formatter('NumberFormat', { locale: context.locale, tag: regionalTag(context) }, options, key)
}

/** Makes a function that writes a number with a language's digits and separators. */
export function numberWriter(options: Intl.NumberFormatOptions = {}): OfCount {
  const key = JSON.stringify(options)
  return rememberSmall(
    ({ locale, region }) => (region ? `${locale} ${region}` : locale),
    (count, context) => numberFormat(context, options, key).format(count as number),
  )
}

import type { MessageContext } from '../root/catalog/bindable.js'
import { formatter } from './formatters.js'
import { boundedCache } from '../root/bounded-cache.js'
import { localeAndRegion, regionalTag } from './regional-tag.js'
import type { Numeric } from './values.js'

type OfCount = (count: Numeric, context: MessageContext) => string

const SMALL_COUNTS = 1024

const answersOf = /* @__PURE__ */ new WeakMap<object, string[]>()

/**
 * Asking the platform takes hundreds of nanoseconds, and most counts are small: a formatter's answers last.
 * `keyOf` reads all that the formatter depends on. `withFormat` notes what is read, so it may read no more.
 */
function rememberSmall<T extends object>(
  keyOf: (context: MessageContext) => string,
  find: (context: MessageContext) => T,
  ask: (formatter: T, count: Numeric) => string,
): OfCount {
  const known = boundedCache<{ found: T; answers: string[] }>(500)
  return (count, context) => {
    const { found, answers } = known(keyOf(context), () => {
      const found = find(context)
      if (!answersOf.has(found)) answersOf.set(found, [])
      return { found, answers: answersOf.get(found)! }
    })
    // -0 is no index: it is written "-0".
    const isSmall = typeof count === 'number' && Object.is(count, count & (SMALL_COUNTS - 1))
    return isSmall ? (answers[count] ??= ask(found, count)) : ask(found, count)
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
    ({ locale }) => formatter('PluralRules', { locale }, options, key),
    (rules, count) => rules.select(shorten(count)),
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
    localeAndRegion,
    (context) => numberFormat(context, options, key),
    (format, count) => format.format(count as number),
  )
}

import type { MessageContext } from '../root/catalog/bindable.js'
import { formatter } from './formatters.js'
import { keepLatest, type Dependence } from './keep-latest.js'
import { regionalTag } from './regional-tag.js'
import type { Numeric } from './values.js'

type OfCount = (count: Numeric, context: MessageContext) => string

/** Whether a count can be an index under `limit`, a power of two. -0 cannot: it is written "-0". */
export function isSmall(count: unknown, limit: number): count is number {
  return typeof count === 'number' && Object.is(count, count & (limit - 1))
}

const answersOf = /* @__PURE__ */ new WeakMap<object, string[]>()

/** Asking the platform takes hundreds of nanoseconds, and most counts are small: a formatter's answers last. */
function rememberSmall<T extends object>(
  find: (context: MessageContext) => T,
  ask: (formatter: T, count: Numeric) => string,
  dependence: Dependence,
): OfCount {
  const latest = keepLatest((context) => {
    const found = find(context)
    if (!answersOf.has(found)) answersOf.set(found, [])
    return { found, answers: answersOf.get(found)! }
  }, dependence)
  return (count, context) => {
    const { found, answers } = latest(context)
    return isSmall(count, 1024) ? (answers[count] ??= ask(found, count)) : ask(found, count)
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
    ({ locale }) => formatter('PluralRules', { locale }, options, key),
    (rules, count) => rules.select(shorten(count)),
    {},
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
    (context) => numberFormat(context, options, key),
    (format, count) => format.format(count as number),
    { byRegion: true },
  )
}

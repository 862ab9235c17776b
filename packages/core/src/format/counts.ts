import type { MessageContext } from '../root/bindable.js'
import { boundedCache } from '../root/bounded-cache.js'
import { formatter, numberFormat } from './formatters.js'

type OfCount = (count: number) => string

const functions = /* @__PURE__ */ boundedCache<OfCount>(200)

/** Asking the platform takes hundreds of nanoseconds, and most counts are small. `limit` is a power of two. */
export function rememberSmall(compute: OfCount, limit = 1024): OfCount {
  const answers = new Array<string | undefined>(limit)
  // `Object.is` keeps out -0, which is written "-0".
  return (count) =>
    typeof count === 'number' && Object.is(count, count & (limit - 1))
      ? (answers[count] ??= compute(count))
      : compute(count)
}

/** Gives a count's plural category in this language. */
export function categorizer({ locale }: MessageContext, type: Intl.PluralRuleType): OfCount {
  return functions(`${type} ${locale}`, () => {
    const rules = formatter(Intl.PluralRules, locale, { type })
    return rememberSmall((count) => rules.select(count))
  })
}

/** Writes a count with this language's digits and separators. */
export function countWriter(context: MessageContext): OfCount {
  return functions(`${context.locale} ${context.region}`, () => rememberSmall(numberFormat(context).format))
}

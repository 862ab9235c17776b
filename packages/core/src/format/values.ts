import type { MessageContext } from '../root/catalog/bindable.js'
import { boundedCache } from '../root/bounded-cache.js'

/** Turns any value into text. It reports one that it cannot write, and leaves it out. */
export type Writer = (value: unknown, context: MessageContext) => string

/** A string holds digits that a `number` would round. */
export type Numeric = number | bigint | string

const logged = /* @__PURE__ */ boundedCache<boolean>(100)

/** A context has no `report` outside an `Intl`, or under an older core. The console then hears, once. */
export function report(context: MessageContext, cause: unknown): void {
  if (context.report) return context.report(cause)
  logged(`${cause}`, () => {
    console.error(cause)
    return true
  })
}

/** Even `String` throws for some objects, such as `{ "toString": 1 }` from JSON. */
export function stringOf(value: unknown): string {
  if (typeof value === 'string') return value
  try {
    return String(value)
  } catch {
    return `${{}}`
  }
}

export function invalid(context: MessageContext, kind: string, value: unknown): undefined {
  report(context, new RangeError(`Invalid ${kind}: "${stringOf(value).slice(0, 50)}"`))
}

/** Sees through a `Date`, and through the objects of date and decimal libraries. */
export function primitiveOf(value: unknown): unknown {
  try {
    return value?.valueOf()
  } catch {
    return stringOf(value)
  }
}

/** The platform would make 0 of `null`, `''` and `[]`. */
export function toNumeric(value: unknown, context: MessageContext): Numeric | undefined {
  if (typeof value === 'number' && !isNaN(value)) return value
  const number = primitiveOf(value)
  const hasDigits = typeof number === 'string' ? /\d/.test(number) : typeof number === 'number'
  const isValid = typeof number === 'bigint' || (hasDigits && !isNaN(number as number))
  return isValid ? (number as Numeric) : invalid(context, 'number', value)
}

/** As in JSX, `null`, `undefined` and `false` mean no text. */
export function writeText(value: unknown, context: MessageContext): string {
  if (typeof value === 'string') return value
  if (typeof value === 'number' && !isNaN(value)) return `${value}`
  if (value == null || value === false) return ''
  const text = stringOf(value)
  return /^(NaN|Invalid Date)$|\[object /.test(text) ? (invalid(context, 'text', text) ?? '') : text
}

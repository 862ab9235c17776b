import { IntlError } from '../root/error/intl-error.js'

export type FormatterName =
  'DateTimeFormat' | 'ListFormat' | 'NumberFormat' | 'PluralRules' | 'RelativeTimeFormat'

/** One of the engine's `Intl` classes. Hermes lacks most, and would only say that undefined is no function. */
export function platform<Name extends FormatterName | 'Locale'>(name: Name): (typeof Intl)[Name] {
  const found = globalThis.Intl?.[name]
  if (found) return found
  throw new IntlError('MISSING_POLYFILL', `No Intl.${name}: load @formatjs/intl-${name.toLowerCase()}.`)
}

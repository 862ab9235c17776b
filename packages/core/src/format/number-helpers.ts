import type { MessageContext } from '../root/catalog/bindable.js'
import { categorizer, numberFormat, numberWriter } from './counts.js'
import type { Format } from './format.js'
import { report, toNumeric, writeText, type Numeric } from './values.js'

type NumberHelpers = Pick<Format, 'plural' | 'ordinal' | 'number' | 'currency'>

export function numberHelpers(current: () => MessageContext): NumberHelpers {
  const writePlain = numberWriter()

  /** A currency or a unit that the engine refuses, such as `POINTS`, follows the number as it is. */
  function writeWith(number: Numeric, options: Intl.NumberFormatOptions, context: MessageContext): string {
    try {
      return numberFormat(context, options).format(number as number)
    } catch (cause) {
      const { currency, unit } = options
      const code = writeText(currency ?? unit, context)
      const rest = { ...options, style: undefined, currency: undefined, unit: undefined }
      const isCoded = options.style === 'currency' || options.style === 'unit'
      const text = isCoded ? writeWith(number, rest, context) : writePlain(number, context)
      report(context, cause)
      return code && isCoded ? `${text}\u00a0${code}` : text
    }
  }

  function number(value: unknown, options?: Intl.NumberFormatOptions): string {
    const context = current()
    const numeric = toNumeric(value, context)
    if (numeric === undefined) return ''
    return options ? writeWith(numeric, options, context) : writePlain(numeric, context)
  }

  function chooser(type: Intl.PluralRuleType): Format['plural'] {
    const categorize = categorizer({ type })
    const categorizeAs = (count: Numeric, digits: object, context: MessageContext): string => {
      try {
        return categorizer({ ...digits, type })(count, context)
      } catch (cause) {
        const category = categorize(count, context)
        report(context, cause)
        return category
      }
    }
    return (value, forms, digits) => {
      const context = current()
      const count = toNumeric(value, context)
      if (count === undefined) return forms.other
      const exact = forms[count as number]
      if (exact != null) return exact
      const category = digits ? categorizeAs(count, digits, context) : categorize(count, context)
      return forms[category as Intl.LDMLPluralRule] ?? forms.other
    }
  }

  return {
    plural: chooser('cardinal'),
    ordinal: chooser('ordinal'),
    number,
    // The platform would take `NaN` for a code of three letters.
    currency: (value, code, options) =>
      number(value, { style: 'currency', currency: writeText(code, current()), ...options }),
  }
}

import type { Numeric } from '../format/values.js'
import type { MessageContext } from '../root/catalog/bindable.js'
import { IntlError } from '../root/error/intl-error.js'

export type Values = Record<string, unknown> | undefined

/**
 * A compiled pattern, which serves every language, time zone and region. `count` is the number that `#`
 * stands for: that of the nearest plural, less its offset.
 */
export type Render = (values: Values, context: MessageContext, count?: Numeric) => string

export function readArgument(values: Values, name: string): unknown {
  const value = values?.[name]
  if (value === undefined && !(name in Object(values))) {
    throw new IntlError('MISSING_ARGUMENT', `The message needs the argument "${name}".`)
  }
  return value
}

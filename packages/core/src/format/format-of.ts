import type { MessageContext } from '../root/catalog/bindable.js'
import { IntlError } from '../root/error/intl-error.js'
import type { AnyIntl } from '../root/lang/intl.js'
import { createFormat } from './create-format.js'
import type { Format } from './format.js'

type Lang = Pick<AnyIntl, '$locale' | '$timeZone' | '$region'> &
  Partial<Pick<AnyIntl, '$languageMap' | '$preferences'>>

/**
 * The helpers in an `Intl`'s language, time zone and region, for values that stand outside any message.
 *
 * @example
 * <td>{formatOf(lang).currency(order.total, 'EUR')}</td>
 */
export function formatOf(lang: Lang): Format {
  const context: MessageContext = { locale: lang.$locale, timeZone: lang.$timeZone, region: lang.$region }
  const map = lang.$languageMap
  const onError = map?.errorHandler
  if (onError) {
    const language = lang.$preferences?.[0] ?? map.default
    context.report = (cause) =>
      onError(new IntlError('INVALID_VALUE', `formatOf() in "${language}": ${cause}`, { language, cause }))
  }
  return createFormat(context.locale, () => context)
}

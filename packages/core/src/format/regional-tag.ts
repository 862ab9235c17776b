import type { MessageContext } from '../root/catalog/bindable.js'
import { cacheOf, FALLBACK_LOCALE } from './formatters.js'
import { platform } from './platform.js'
import { invalid } from './values.js'

function inRegion(locale: string, region: string): string | undefined {
  const Locale = platform('Locale')
  const NumberFormat = platform('NumberFormat')
  const known = new Locale(NumberFormat.supportedLocalesOf(locale)[0] ?? FALLBACK_LOCALE).maximize()
  const full = `${new Locale(known, { region })}`
  // The engine files `ar-EG` without its script and `sr-Cyrl-ME` with it, and `zh-CN` is not `zh-Hant-CN`.
  return [full.replace(`-${known.script}`, ''), full].find((tag) => {
    const resolved = new Locale(new NumberFormat(tag).resolvedOptions().locale)
    return resolved.region && resolved.maximize().script === known.script
  })
}

/**
 * The locale whose numbers and dates a context asks for. With no data for the pair it is the language's own,
 * where the engine would go from `en-BR` to `en`, and make a British page American.
 */
export function regionalTag(context: MessageContext): string {
  const { locale, region } = context
  if (!region) return locale
  const tag = cacheOf<string>(regionalTag, locale)(region, () =>
    /^([a-z]{2}|\d{3})$/i.test(region) ? (inRegion(locale, region) ?? locale) : '',
  )
  if (!tag) invalid(context, 'region', region)
  return tag || locale
}

/** Names all that numbers and dates depend on, but for the time zone. */
export function localeAndRegion({ locale, region }: MessageContext): string {
  return region ? `${locale} ${region}` : locale
}

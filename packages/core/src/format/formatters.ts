import type { MessageContext } from '../root/bindable.js'
import { boundedCache } from '../root/bounded-cache.js'

/** Stands in for a language that the engine has no data for. Left unsaid, the host's would. */
export const FALLBACK_LOCALE = 'en'

const formatters = /* @__PURE__ */ boundedCache<unknown>(500)

/** Builds one of the platform's formatters once for equal options. `region` replaces the locale's own. */
export function formatter<T, Options>(
  Kind: new (locales: string[], options?: Options) => T,
  locale: string,
  options?: Options,
  region?: string,
): T {
  return formatters(`${Kind.name} ${locale} ${region} ${JSON.stringify(options)}`, () => {
    if (region && !/^([a-z]{2}|\d{3})$/i.test(region)) throw new RangeError(`Invalid region: ${region}`)
    // Maximized first, or `zh-TW` would lose its script along with its region.
    const inRegion = (tag: string): string =>
      region ? `${new Intl.Locale(new Intl.Locale(tag).maximize(), { region }).minimize()}` : tag
    return new Kind([locale, FALLBACK_LOCALE].map(inRegion), options)
  }) as T
}

export function numberFormat(
  { locale, region }: MessageContext,
  options?: Intl.NumberFormatOptions,
): Intl.NumberFormat {
  return formatter(Intl.NumberFormat, locale, options, region)
}

export function dateFormat(
  { locale, region, timeZone }: MessageContext,
  options?: Intl.DateTimeFormatOptions,
): Intl.DateTimeFormat {
  return formatter(Intl.DateTimeFormat, locale, { timeZone, ...options }, region)
}

import { boundedCache, type Cache } from '../root/bounded-cache.js'
import { platform, type FormatterName } from './platform.js'

/** Stands in for a language that the engine has no data for. Left unsaid, the host's would. */
export const FALLBACK_LOCALE = 'en'

/** Room for regions, and for the few date styles that name their zone. A date formatter holds about 30 kB. */
const MAX_IN_A_LANGUAGE = 500

const byOwner = /* @__PURE__ */ new WeakMap<object, Cache<Cache<unknown>>>()

/**
 * The cache of one class or function for one language. One copy of this file may serve every language, and
 * the time zones that visitors bring to one must not push out the formatters of the others.
 */
export function cacheOf<T>(owner: object, locale: string): Cache<T> {
  let byLanguage = byOwner.get(owner)
  if (!byLanguage) byOwner.set(owner, (byLanguage = boundedCache(500)))
  return byLanguage(locale, () => boundedCache(MAX_IN_A_LANGUAGE)) as Cache<T>
}

/** Where a formatter is used: `tag` is the locale in the visitor's region. */
interface Place {
  locale: string
  tag?: string
  timeZone?: string
}

/** Builds one of the platform's formatters once for equal options. A `key` spares serializing them again. */
export function formatter<Name extends FormatterName>(
  name: Name,
  { locale, tag = locale, timeZone }: Place,
  options?: object,
  key = JSON.stringify(options),
): InstanceType<(typeof Intl)[Name]> {
  const Formatter: new (locales: string[], options: object) => unknown = platform(name)
  const create = (): unknown => new Formatter([tag, FALLBACK_LOCALE], { ...options, timeZone })
  return cacheOf(Formatter, locale)(`${tag} ${timeZone?.toLowerCase()} ${key}`, create) as InstanceType<
    (typeof Intl)[Name]
  >
}

import type { Formats } from './bindable.js'
import { boundedCache, type Cache } from './bounded-cache.js'
import { fallbackChain, type Preferences } from './fallback-chain.js'
import { directionOf, toLocale } from './language-code.js'
import type { LanguageMap } from './language-map.js'
import { MAX_CODE_LENGTH } from './match-language.js'
import { resolveMessages } from './resolve-messages.js'

/** The third argument of `new Intl`. A boolean stands for `createGenerics`. */
export interface IntlOptions extends Formats {
  /** Whether `fr-CA` also brings `fr` and other near matches. On by default. */
  createGenerics?: boolean
}

/** A chain's messages, with the members that describe it. Members are not enumerable, and messages are. */
function createTable(map: LanguageMap, chain: string[], { timeZone, region }: Formats): object {
  const languages = [...new Set([...chain, map.default])]
  const locale = toLocale(languages[0])
  const messages = resolveMessages(
    languages.map((language) => [
      { language, context: { locale: `${toLocale(language)}`, timeZone, region } },
      map.messages(language),
    ]),
    map.errorHandler,
  )
  return Object.defineProperties(messages, {
    $languageMap: { value: map },
    $preferences: { value: Object.freeze(chain) },
    $locale: { value: `${locale}` },
    $dir: { value: directionOf(locale) },
    $timeZone: { value: timeZone },
    $region: { value: region },
  })
}

type TableFinder = (map: LanguageMap, preferences: Preferences, options: IntlOptions) => object

/** Makes a function that gives the prototype of every `Intl` with one chain and formats, resolved once. */
export function tableFinder(methods: object): TableFinder {
  const caches = new WeakMap<LanguageMap, [byChain: Cache<object>, byCode: Cache<object>]>()

  return (map, preferences, options) => {
    let cache = caches.get(map)
    if (!cache) caches.set(map, (cache = [boundedCache(128), boundedCache(32)]))
    const [byChain, byCode] = cache
    const { createGenerics = true, timeZone, region } = options

    const find = (): object => {
      const chain = fallbackChain(map, preferences, createGenerics)
      return byChain(`${chain} ${timeZone} ${region}`, () =>
        Object.setPrototypeOf(createTable(map, chain, options), methods),
      )
    }
    // One code and no options is the usual request, and needs no matching the second time.
    const code = Array.isArray(preferences) ? preferences.length === 1 && preferences[0] : preferences
    const isUsual =
      typeof code === 'string' && code.length <= MAX_CODE_LENGTH && createGenerics && !timeZone && !region
    return isUsual ? byCode(code, find) : find()
  }
}

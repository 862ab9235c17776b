import { fallbackChain } from '../root/match/fallback-chain.js'
import type { LanguageMap } from '../root/catalog/language-map.js'
import type { Messages } from '../root/catalog/messages.js'
import { codeInPath } from './code-in-path.js'
import { DEFAULT_NAME, parsePreferences, preferencesInQuery } from './saved-format.js'

/** A place where the browser may name a language. */
export interface BrowserSource {
  /** `detect` passes the app's languages, for a source that has to know which codes are offered. */
  read(languageMap?: LanguageMap): readonly string[]
}

/** Runs what throws where storage is blocked, or where there is no browser. Neither is an error. */
export function ifAllowed<T>(action: () => T): T | undefined {
  try {
    return action()
  } catch {
    return undefined
  }
}

/**
 * The preferences of the first source that names an offered language.
 *
 * @example
 * const preferences = detect(languages, [fromQuery(), savedInLocalStorage(), fromNavigator()])
 */
export function detect<T extends Messages>(
  languages: LanguageMap<T> | { languageMap: LanguageMap<T> },
  sources: readonly BrowserSource[],
): string[] {
  const map = ('languageMap' in languages ? languages.languageMap : languages) as LanguageMap
  for (const source of sources) {
    const preferences = source.read(map)
    if (fallbackChain(map, preferences).length) return [...preferences]
  }
  return []
}

/** Reads the languages set in the browser. */
export function fromNavigator(): BrowserSource {
  // Node has a `navigator` too, which speaks for the server. Only a page or a worker has a `location` beside it.
  const read = (): readonly string[] => (location && (navigator.languages ?? [navigator.language])) ?? []
  return { read: () => ifAllowed(read) ?? [] }
}

/** Reads `?lang=fr`, or the query parameter of another name. */
export function fromQuery(name = DEFAULT_NAME): BrowserSource {
  return { read: () => ifAllowed(() => preferencesInQuery(location.search, name)) ?? [] }
}

/**
 * Reads `/fr/shop`. Only an offered code counts. If the app is not at the root of its site, pass the path that it is at.
 *
 * @example
 * detect(languages, [fromPath(), fromNavigator()]) // ['fr'] at /fr/shop
 * detect(languages, [fromPath('/tea'), fromNavigator()]) // ['fr'] at /tea/fr/shop
 */
export function fromPath(base = '/'): { read(languageMap: LanguageMap): readonly string[] } {
  return {
    read(languageMap) {
      const path = ifAllowed(() => location.pathname) ?? ''
      const code = codeInPath(languageMap, path, base)
      return code ? [code] : []
    },
  }
}

/** Reads `<html lang>`. */
export function fromHtml(): BrowserSource {
  return { read: () => parsePreferences(ifAllowed(() => document.documentElement.lang)) }
}

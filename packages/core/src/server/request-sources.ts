import { codeInPath } from '../detect/code-in-path.js'
import { DEFAULT_NAME, preferencesInCookies, preferencesInQuery } from '../detect/saved-format.js'
import type { Preferences } from '../root/match/fallback-chain.js'
import type { LanguageMap } from '../root/catalog/language-map.js'
import { headerOf, targetOf, type AnyRequest } from './request.js'
import { parseWeightedList } from './weighted-list.js'

type Answer = Preferences | null | undefined

/**
 * A place where a request may name its language. Any function is one.
 *
 * @example
 * const fromProfile: RequestSource<Request> = async (request) => (await userOf(request))?.language
 * fromProfile.vary = 'Authorization'
 */
export interface RequestSource<Req = AnyRequest> {
  (request: Req, languageMap: LanguageMap): Answer | Promise<Answer>
  /** The request header that it reads, for `Vary`. */
  vary?: string
}

/** Reads `?lang=fr`, or the parameter of another name. */
export function fromQuery(name = DEFAULT_NAME): RequestSource {
  return (request) => preferencesInQuery(targetOf(request)[1], name)
}

/** Reads the cookie that `savedInCookie` writes in the browser. */
export function fromCookie(name = DEFAULT_NAME): RequestSource {
  const source: RequestSource = (request) => preferencesInCookies(headerOf(request, 'cookie'), name)
  source.vary = 'Cookie'
  return source
}

/** Reads `/fr/about`. Only an offered code counts, or `/it-support` would be in Italian. */
export function fromPath(): RequestSource {
  return (request, languageMap) => codeInPath(languageMap, targetOf(request)[0])
}

/** Reads `Accept-Language` by its q-values. The first 512 characters count. */
export function fromAcceptLanguage(): RequestSource {
  const source: RequestSource = (request) => parseWeightedList(headerOf(request, 'accept-language'))
  source.vary = 'Accept-Language'
  return source
}

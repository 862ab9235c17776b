import type { Formats } from '../root/catalog/bindable.js'
import { fallbackChain } from '../root/match/fallback-chain.js'
import { Intl } from '../root/lang/intl.js'
import type { LanguageMap } from '../root/catalog/language-map.js'
import type { Messages } from '../root/catalog/messages.js'
import { appendVary, type AnyRequest } from './request.js'
import { fromAcceptLanguage, fromCookie, fromQuery, type RequestSource } from './request-sources.js'

export interface NegotiateOptions<Req = AnyRequest> extends Formats {
  /**
   * Asked in order. The first that names an offered language decides alone, so that a saved choice gets the
   * chain that it had in the browser. By default: query, cookie, `Accept-Language`.
   */
  sources?: readonly RequestSource<Req>[]
}

export interface Negotiated<T extends Messages, Code extends string> {
  lang: Intl<T, Code>
  /** `Content-Language`, and `Vary` if a source reads a header. */
  headers: Record<string, string>
}

const DEFAULT_SOURCES = [fromQuery(), fromCookie(), fromAcceptLanguage()]

/** Each chain costs a table of messages, and visitors choose the chains. Past this, languages add little. */
const MAX_CHAIN_LENGTH = 4

/**
 * Picks a request's language. It takes a Fetch `Request` as well as Node's.
 *
 * @example
 * const { lang, headers } = await negotiate(request, languageMap)
 * return new Response(lang.welcome(), { headers })
 */
export async function negotiate<T extends Messages, Code extends string, Req extends AnyRequest>(
  request: Req,
  languageMap: LanguageMap<T, Code>,
  { sources = DEFAULT_SOURCES, timeZone, region }: NegotiateOptions<Req> = {},
): Promise<Negotiated<T, Code>> {
  const map = languageMap as LanguageMap
  let chain: string[] = []
  for (const source of sources) {
    chain = fallbackChain(map, (await source(request, map)) ?? [])
    if (chain.length) break
  }
  const lang = new Intl(languageMap, chain.slice(0, MAX_CHAIN_LENGTH), {
    createGenerics: false,
    timeZone,
    region,
  })
  const vary = appendVary(
    '',
    sources.flatMap((source) => source.vary ?? []),
  )
  return { lang, headers: { 'Content-Language': lang.$locale, ...(vary && { Vary: vary }) } }
}

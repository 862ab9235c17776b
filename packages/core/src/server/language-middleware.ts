import type { Intl } from '../root/lang/intl.js'
import type { LanguageMap } from '../root/catalog/language-map.js'
import type { Messages } from '../root/catalog/messages.js'
import { negotiate, type NegotiateOptions } from './negotiate.js'
import { appendVary, type AnyRequest, type NodeResponse } from './request.js'

export interface LanguageMiddleware<Lang, Req> {
  (request: Req, response: NodeResponse): Promise<Lang>
  (request: Req, response: NodeResponse, next: (error?: unknown) => void): void
}

/**
 * Gives each request its own `Intl` as `request.lang`, sets `Content-Language` and adds to `Vary`. Called
 * without `next`, as in plain `node:http`, it resolves to that `Intl`.
 *
 * @example
 * app.use(languageMiddleware(languageMap, { sources: [fromPath(), fromAcceptLanguage()] }))
 */
export function languageMiddleware<
  T extends Messages,
  Code extends string,
  Req extends AnyRequest = AnyRequest,
>(
  languageMap: LanguageMap<T, Code>,
  options?: NegotiateOptions<Req>,
): LanguageMiddleware<Intl<T, Code>, Req> {
  async function apply(request: Req, response: NodeResponse): Promise<Intl<T, Code>> {
    const { lang, headers } = await negotiate(request, languageMap, options)
    Object.assign(request, { lang })
    response.setHeader('Content-Language', lang.$locale)
    if (headers.Vary)
      response.setHeader('Vary', appendVary(response.getHeader('Vary'), headers.Vary.split(', ')))
    return lang
  }

  // Express 4 does not look at a rejected promise, so a source's failure is handed to `next`.
  return ((request: Req, response: NodeResponse, next?: (error?: unknown) => void) =>
    next ? void apply(request, response).then(() => next(), next) : apply(request, response)) as never
}

import { decode } from '../detect/saved-format.js'
import { fallbackChain } from '../root/match/fallback-chain.js'
import type { LanguageMap } from '../root/catalog/language-map.js'
import { negotiate } from '../server/negotiate.js'
import type { RequestSource } from '../server/request-sources.js'

/** A Fetch `Request`, with what is used of `NextRequest`. */
export type ProxyRequest = Request & { nextUrl?: { basePath: string } }

/** Answers with a redirect, unless the path starts with a code as it was declared. */
export async function redirectToLanguage<Req extends ProxyRequest>(
  request: Req,
  map: LanguageMap,
  sources: readonly RequestSource<Req>[],
): Promise<Response | undefined> {
  const url = new URL(request.url)
  const basePath = request.nextUrl?.basePath ?? ''
  const path = url.pathname.slice(basePath.length)
  const segment = path.split('/', 2)[1] ?? ''

  // Temporary, or the browser would keep going to this language after the visitor has chosen another.
  const redirect = (code: string, rest: string, vary?: string): Response => {
    url.pathname = `${basePath}/${encodeURIComponent(code)}${rest}`
    return new Response(null, { status: 307, headers: { Location: url.href, ...(vary && { Vary: vary }) } })
  }

  const [named] = fallbackChain(map, decode(segment), false)
  if (named === decode(segment)) return undefined
  if (named) return redirect(named, path.slice(segment.length + 1))
  const { lang, headers } = await negotiate(request, map, { sources })
  return redirect(lang.$preferences[0] ?? map.default!, path === '/' ? '' : path, headers.Vary)
}

import { boundedCache } from '../root/bounded-cache.js'
import { allowOrigins } from './allow-origins.js'
import { BuiltFolder } from './built-folder.js'
import { chooseEncoding, type Encoding } from './choose-encoding.js'
import { moduleFinder, type FoundModule } from './module-finder.js'
import { appendVary, headerOf, targetOf, type AnyRequest, type NodeResponse } from './request.js'

export type LanguageRoute = (
  request: AnyRequest & { method?: string },
  response: NodeResponse,
  next?: () => void,
) => void

export interface RouteOptions {
  /** The whole path from the root, wherever the route is mounted. `/lang` by default. */
  basePath?: string
  /** The origins of pages that load from here, such as `https://app.example`, or `*` for any. */
  allowOrigin?: string | readonly string[]
}

function refuse(
  response: NodeResponse,
  status: number,
  text: string,
  headers?: Record<string, string>,
): void {
  response.writeHead(status, {
    'Content-Type': 'text/plain; charset=utf-8',
    'X-Content-Type-Options': 'nosniff',
    // The next deploy may have the language.
    'Cache-Control': 'no-store',
    ...headers,
  })
  response.end(text)
}

function send(
  request: AnyRequest,
  response: NodeResponse,
  { module: { locale, hash, bodies }, isExact }: FoundModule,
  encoding: Encoding,
): void {
  const vary = response.getHeader('Vary')
  const headers: Record<string, string | number> = {
    'Cache-Control': isExact ? 'public, max-age=31536000, immutable' : 'no-cache',
    // Weak, because it stands for all three encodings.
    ETag: `W/"${hash}"`,
    Vary: vary ? appendVary(vary, ['Accept-Encoding']) : 'Accept-Encoding',
  }
  const held = headerOf(request, 'if-none-match')
  if (held && (held === '*' || held.includes(`"${hash}"`))) {
    response.writeHead(304, headers)
    response.end()
    return
  }
  headers['Content-Type'] = 'text/javascript; charset=utf-8'
  headers['Content-Language'] = locale
  headers['Content-Length'] = bodies[encoding].length
  headers['X-Content-Type-Options'] = 'nosniff'
  if (encoding !== 'identity') headers['Content-Encoding'] = encoding
  response.writeHead(200, headers)
  // Node leaves the body out of an answer to HEAD.
  response.end(bodies[encoding])
}

/**
 * Serves a built folder at `/lang/:code`, from memory. It is Express middleware and a `node:http` handler.
 * A page from an earlier build gets its own modules for as long as the folder has them.
 *
 * @example
 * app.use(languageRoute('dist/lang'))
 */
export function languageRoute(
  folder: string | URL,
  { basePath = '/lang', allowOrigin }: RouteOptions = {},
): LanguageRoute {
  const find = moduleFinder(new BuiltFolder(folder))
  const allow = allowOrigin === undefined ? undefined : allowOrigins(allowOrigin)
  const encodings = boundedCache<Encoding>(100)
  const prefix = basePath.replace(/\/?$/, '/')

  return (request, response, next) => {
    const [path, query] = targetOf(request)
    if (!path.startsWith(prefix)) return next ? next() : refuse(response, 404, 'Not found')
    allow?.(request, response)
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      return refuse(response, 405, 'Method not allowed', { Allow: 'GET, HEAD' })
    }
    const found = find(path.slice(prefix.length), query)
    if (!found) return refuse(response, 404, 'Unknown language')
    send(request, response, found, encodings(headerOf(request, 'accept-encoding'), chooseEncoding))
  }
}

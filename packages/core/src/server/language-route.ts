import { boundedCache } from '../root/bounded-cache.js'
import { toLocale } from '../root/language-code.js'
import { readBuiltFolder, type BuiltModule, type Encoding } from './built-folder.js'
import { moduleFinder } from './module-finder.js'
import { appendVary, headerOf, targetOf, type AnyRequest, type NodeResponse } from './request.js'
import { parseWeightedList } from './weighted-list.js'

export type LanguageRoute = (
  request: AnyRequest & { method?: string },
  response: NodeResponse,
  next?: () => void,
) => void

const encodings = /* @__PURE__ */ boundedCache<Encoding>(100)
const locales = /* @__PURE__ */ boundedCache<string>(1000)

function chooseEncoding(header: string): Encoding {
  const accepted = parseWeightedList(header.toLowerCase())
  return accepted.includes('br') ? 'br' : accepted.includes('gzip') ? 'gzip' : 'identity'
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
  { code, hash, bodies }: BuiltModule,
  query: string,
): void {
  // Only the hash of these very bytes may be cached for ever. A tab from before a deploy asks by an old one.
  const isCurrent = `&${query}&`.includes(`&v=${hash}&`)
  const vary = response.getHeader('Vary')
  const headers: Record<string, string | number> = {
    'Cache-Control': isCurrent ? 'public, max-age=31536000, immutable' : 'no-cache',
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
  const encoding = encodings(headerOf(request, 'accept-encoding'), chooseEncoding)
  headers['Content-Type'] = 'text/javascript; charset=utf-8'
  headers['Content-Language'] = locales(code, () => `${toLocale(code)}`)
  headers['Content-Length'] = bodies[encoding].length
  headers['X-Content-Type-Options'] = 'nosniff'
  if (encoding !== 'identity') headers['Content-Encoding'] = encoding
  response.writeHead(200, headers)
  // Node leaves the body out of an answer to HEAD.
  response.end(bodies[encoding])
}

/**
 * Serves a built folder at `/lang/:code`, from memory. It is Express middleware and a `node:http` handler.
 * `basePath` is the whole path from the root, wherever it is mounted.
 *
 * @example
 * app.use(languageRoute('dist/lang'))
 */
export function languageRoute(
  folder: string | URL,
  { basePath = '/lang' }: { basePath?: string } = {},
): LanguageRoute {
  const find = moduleFinder(readBuiltFolder(folder))
  const prefix = basePath.replace(/\/?$/, '/')

  return (request, response, next) => {
    const [path, query] = targetOf(request)
    if (!path.startsWith(prefix)) return next ? next() : refuse(response, 404, 'Not found')
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      return refuse(response, 405, 'Method not allowed', { Allow: 'GET, HEAD' })
    }
    const module = find(path.slice(prefix.length))
    return module ? send(request, response, module, query) : refuse(response, 404, 'Unknown language')
  }
}

import { appendVary, headerOf, type AnyRequest, type NodeResponse } from './request.js'

/** Spells an origin as browsers send it. `URL#origin` would give `null` for an app's own scheme. */
function toOrigin(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined
  if (!url?.host || url.host.includes('*')) {
    throw new TypeError(`allowOrigin: "${text}" is not an origin, such as "https://app.example", or "*".`)
  }
  return `${url.protocol}//${url.host}`
}

/** Makes a function that sets the CORS headers of an answer. Imports need no preflight. */
export function allowOrigins(
  allowed: string | readonly string[],
): (request: AnyRequest, response: NodeResponse) => void {
  const list = [allowed].flat()
  if (list.includes('*')) return (_, response) => response.setHeader('Access-Control-Allow-Origin', '*')
  const origins = new Set(list.map(toOrigin))
  return (request, response) => {
    const origin = headerOf(request, 'origin')
    // For every answer, or a cache would hand one without the header to an origin that needs it.
    response.setHeader('Vary', appendVary(response.getHeader('Vary'), ['Origin']))
    if (origins.has(origin)) response.setHeader('Access-Control-Allow-Origin', origin)
  }
}

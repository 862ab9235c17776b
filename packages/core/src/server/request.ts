/** Node's `IncomingMessage`, Express's request, or a Fetch `Request`. */
export interface AnyRequest {
  url?: string
  /** Express takes a router's mount point off `url`. */
  originalUrl?: string
  headers: { get(name: string): string | null } | Record<string, string | string[] | undefined>
}

/** What is used of Node's `ServerResponse`. Spelled out, so that the types need no `@types/node`. */
export interface NodeResponse {
  getHeader(name: string): unknown
  setHeader(name: string, value: string): unknown
  writeHead(status: number, headers: Record<string, string | number>): unknown
  end(body?: string | Uint8Array): unknown
}

/** `name` is in lower case. */
export function headerOf({ headers }: AnyRequest, name: string): string {
  const value =
    typeof headers.get === 'function' ? headers.get(name) : (headers as Record<string, unknown>)[name]
  return `${value ?? ''}`
}

/** Splits by hand, because `new URL` throws on targets that Node accepts, and takes `//fr` for a host. */
export function targetOf(request: AnyRequest): [path: string, query: string] {
  const target = (request.originalUrl ?? request.url ?? '').replace(/^https?:\/\/[^/?]*/i, '')
  const at = target.indexOf('?')
  return at < 0 ? [target, ''] : [target.slice(0, at), target.slice(at + 1)]
}

/** A `Vary` value that has these names too. Replacing it would break what other middleware relies on. */
export function appendVary(vary: unknown, names: readonly string[]): string {
  const listed = `${vary ?? ''}`.match(/[^\s,]+/g) ?? []
  const all: string[] = [...listed, ...names]
  if (all.includes('*')) return '*'
  return all
    .filter((name, at) => all.findIndex((other) => other.toLowerCase() === name.toLowerCase()) === at)
    .join(', ')
}

import { routing } from './lib/routing'

export const proxy = routing.proxy

// Every path but Next's own, the API's and those of files. Under a `basePath` the pattern misses the root.
export const config = { matcher: ['/', '/((?!_next/|api/|.*\\.).*)'] }

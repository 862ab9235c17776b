import { routing } from './lib/routing'

export const proxy = routing.proxy

// Every path but Next's own, the API's and those of files.
export const config = { matcher: '/((?!_next/|api/|.*\\.).*)' }

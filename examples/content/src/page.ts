import type { Code, Messages } from '../dist/lang/index.js'

// This one declaration types every hook in the app.
declare module '@intl-state/core' {
  interface Register {
    messages: Messages
    languages: Code
  }
}

export type Route = '/' | '/about'

/** What the server rendered besides the language, so that the browser can render the same. */
export interface Page {
  route: Route
  now: number
  /** Where the built languages are served. */
  langUrl: string
}

export const PAGE_ID = 'page'

/** `/about` and `/fr/about` are one route. */
export function routeOf(path: string): Route {
  return /\/about\/?$/.test(path) ? '/about' : '/'
}

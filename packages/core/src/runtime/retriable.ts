import { importUrl } from '../loader/import-url.js'

/**
 * Makes an import that can be tried again. Chromium and Firefox remember a failed one until its URL differs, and
 * only their error tells the URL that the bundler gave it. Safari tells none, and asks again by itself.
 */
export function retriable<Module>(load: () => Promise<Module>): () => Promise<Module> {
  let url: string | undefined
  let retries = 0
  return () => {
    if (url) return importUrl(`${url}${url.includes('?') ? '&' : '?'}retry=${++retries}`) as Promise<Module>
    return load().catch((error) => {
      url = /dynamically imported module: (\S+)$/.exec(error?.message)?.[1]
      throw error
    })
  }
}

import type { LangSnapshot } from '@intl-state/core'
import type { Bundle } from './bundle.js'
import { bundledLanguages } from './bundled-languages.js'

/** `urls` has those of each of the bundle's chunks, in the client's build. */
export function createPreloadUrls(bundle: Bundle, urls: string[][]): (snapshot: LangSnapshot) => string[] {
  // It never loads, so it lacks what a new visitor lacks.
  const visitor = bundledLanguages(bundle)
  const urlsOf = new Map([...visitor.downloads.values()].map((download, at) => [download, urls[at]!]))
  return ({ preferences, namespaces }) =>
    visitor.missing(visitor.chain(preferences), namespaces).flatMap((download) => urlsOf.get(download)!)
}

import { Loader } from '@intl-state/core/internal/store'
import type { Bundle } from './bundle.js'
import { bundledLanguages, loaderArguments } from './bundled-languages.js'

/** A loader whose languages can be exchanged for others, under the stores that show them. */
class HotLoader extends Loader {
  #newest: Loader | undefined

  async takeOver(next: Loader): Promise<void> {
    this.#newest = next
    // What the page has asked for, what is new to it, and the default, which any edit may make it need. A
    // chunk that has not changed has the same URL, and so costs no request.
    const { default: defaultCode } = next.languageMap
    const asked = [...this.downloads.values()].filter(({ held, request }) => held || request)
    const isWanted = (code: string): boolean =>
      !this.languageMap.contains(code) || asked.some((download) => download.code === code)
    const namespaces = [...next.maps.keys()].filter(
      (name) => !this.maps.has(name) || asked.some(({ namespace }) => namespace === name),
    )
    const codes = next.languageMap.availables.filter((code) => code === defaultCode || isWanted(code))
    const results = await Promise.allSettled(codes.map((code) => next.load(code, ...namespaces)))
    if (this.#newest !== next) return
    for (const result of results) if (result.status === 'rejected') throw result.reason
    this.maps = next.maps
    this.downloads = next.downloads
    this.notify(true)
  }
}

/** In development, gives the same loader after each edit. `kept` is what Vite keeps between a module's versions. */
export function hotLanguages(bundle: Bundle, kept: { languages?: HotLoader }): Loader {
  kept.languages?.takeOver(bundledLanguages(bundle)).catch(console.error)
  return (kept.languages ??= new HotLoader(...loaderArguments(bundle)))
}

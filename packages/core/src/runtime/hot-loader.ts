import { Loader } from '../loader/loader.js'

/** A loader whose languages can be exchanged for others, under the stores that show them. */
export class HotLoader extends Loader {
  #newest: Loader | undefined

  /** Loads from `next` what the page has been using, and then shows all of it in one step. */
  async takeOver(next: Loader): Promise<void> {
    this.#newest = next
    // The page needs what it has asked for, what is new to it, and the default, which any edit may make it need.
    // A chunk that has not changed has the same URL, and so costs no request.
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

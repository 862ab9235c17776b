import type { Formats } from '../root/catalog/bindable.js'
import { createError } from '../root/error/create-error.js'
import { fallbackChain, type Preferences } from '../root/match/fallback-chain.js'
import { createIntl, type AnyIntl } from '../root/lang/intl.js'
import { GAPS, WITH_CATALOG, type LanguageMap } from '../root/catalog/language-map.js'
import { mergeMessages } from '../root/catalog/merge-messages.js'
import { isGroup, type MessageGroup, type Messages } from '../root/catalog/messages.js'
import { report } from '../root/error/report.js'
import { catalogIn, type CatalogModule, type Download } from './download.js'
import { explainEarlyCalls } from './explain-early-calls.js'
import type { LanguageLoader } from './language-loader.js'

/** Gets catalogs and holds them. It knows nothing of who shows them, so any number of stores can share one. */
export class Loader implements LanguageLoader {
  /** Goes up whenever the text of a language that was already loaded may have changed. */
  revision = 0
  /**
   * A map for each namespace, so that a namespace can arrive without changing the text that is on the page. Only
   * the namespace's key is read from such a map. The languages' own catalogs are in the map under `''`.
   */
  maps = new Map<string, LanguageMap>()
  /** By code and namespace, joined with a space. */
  downloads = new Map<string, Download>()

  readonly #listeners = new Set<() => void>()
  readonly #timeout: number

  constructor(map: LanguageMap, downloads: Download[] = [], timeout = 10_000) {
    this.maps.set('', map)
    for (const download of downloads) {
      this.downloads.set(`${download.code} ${download.namespace}`, download)
      this.maps.set(download.namespace, map)
    }
    this.#timeout = timeout
    try {
      if (process.env.NODE_ENV !== 'production') explainEarlyCalls(map, downloads)
    } catch {
      // With no bundler, a browser has no `process`.
    }
  }

  get languageMap(): LanguageMap {
    return this.maps.get('')!
  }

  isLoaded(code: string): boolean {
    const declared = this.#declared(code)
    const download = this.downloads.get(`${declared} `)
    return !!(download ? download.held : declared)
  }

  async load(preferences: Preferences, ...namespaces: string[]): Promise<void> {
    await Promise.all([this.renew(), this.loadChain(this.chain(preferences), namespaces)])
  }

  replace(code: string, messages: object, namespace = ''): void {
    const declared = this.#declared(code) ?? (code === 'default' && (this.languageMap.default ?? code))
    if (!declared) throw createError('INVALID_CATALOG', { language: code })
    const download = this.downloads.get(`${declared} ${namespace}`)
    const gaps = download?.carriesGaps && download.held ? this.#gapsAfterReplacing(download) : undefined
    if (download && !download.held) download.carriesGaps = false
    this.put(declared, namespace, messages, gaps)
    this.notify(true)
  }

  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener)
    return () => this.#listeners.delete(listener)
  }

  /** The codes that serve the preferences. With no match it gives the default's code, since the text is the same. */
  chain(preferences: Preferences): string[] {
    const { languageMap } = this
    const chain = fallbackChain(languageMap, preferences)
    return chain.length || !languageMap.default ? chain : [languageMap.default]
  }

  /** The catalogs that a chain still needs. A name that is not a namespace needs none. */
  missing(chain: readonly string[], namespaces: readonly string[] = []): Download[] {
    const missing: Download[] = []
    const last = this.languageMap.default ?? 'default'
    for (const namespace of this.downloads.size ? new Set(['', ...namespaces]) : []) {
      let hasGaps = false
      for (const code of [...chain, last]) {
        // One language's gaps fill all that a chain with that language can lack.
        if (code === last && hasGaps) break
        const download = this.downloads.get(`${code} ${namespace}`)
        if (download && !download.held) missing.push(download)
        if (download?.complete || code === last) break
        hasGaps ||= !!download?.carriesGaps
      }
    }
    return missing
  }

  async loadChain(chain: readonly string[], namespaces: readonly string[]): Promise<void> {
    // A second round is needed when a module of another build has less than the page's manifest promised.
    for (let missing; (missing = this.missing(chain, namespaces)).length;) {
      await Promise.all(missing.map((download) => this.request(download)))
    }
  }

  /** The catalogs that came from another build than the page. */
  outdated(): Download[] {
    return [...this.downloads.values()].filter(({ held }) => held === 'outdated')
  }

  /** Asks for the outdated catalogs again, since the host may have the page's build by now. It never rejects. */
  renew(): Promise<unknown> {
    return Promise.all(this.outdated().map((download) => this.request(download).catch(() => {})))
  }

  /** Makes an `Intl` from the catalogs of one namespace that have arrived. */
  resolve(namespace: string, chain: string[], formats: Formats): AnyIntl {
    return createIntl(this.maps.get(namespace)!, chain, formats)
  }

  /** Callers share a request while it is in flight. Whatever goes wrong with it becomes one `LOAD_FAILED`. */
  protected request(download: Download): Promise<void> {
    let timer: ReturnType<typeof setTimeout> | undefined
    const timeout = this.#timeout
    // A browser takes as long over its first number as over a large catalog, and can do that while it waits.
    globalThis.requestIdleCallback?.(() => (0).toLocaleString())
    return (download.request ??= new Promise<void>((resolve, reject) => {
      download.resolve = resolve
      // With a longer delay, such as `Infinity`, `setTimeout` would fire at once.
      if (timeout < 2 ** 31) timer = setTimeout(reject, timeout, new Error(`no answer in ${timeout} ms`))
      // An answer is taken even after its time is up, or a slow host could never succeed.
      Promise.resolve(download.load())
        .then((module) => this.accept(download, Object(module)))
        .then(resolve, reject)
    })
      .catch((cause) => {
        const { code: language, namespace, url } = download
        const error = createError('LOAD_FAILED', { language, key: namespace || undefined, cause }, url)
        download.failure = { error, at: Date.now() }
        throw error
      })
      .finally(() => {
        clearTimeout(timer)
        download.request = undefined
      }))
  }

  protected accept(download: Download, module: CatalogModule): void {
    const { code, namespace, held, url } = download
    // `replace`, or the answer to an earlier request, has already supplied the catalog.
    if (held === 'current') return
    const isOutdated = download.isOutdated?.(module)
    const catalog = catalogIn(module, namespace)
    // The gaps of another build need not be the page's gaps, so the default language is loaded after all.
    const gaps = download.carriesGaps && !isOutdated && isGroup(module.gaps) ? module.gaps : undefined
    this.put(code, namespace, catalog, gaps && (namespace ? { [namespace]: gaps } : gaps))
    if (module.complete === false) download.complete = false
    download.carriesGaps = !!gaps
    if (isOutdated) download.held = 'outdated'
    this.notify(!!held)
    if (isOutdated && !held) report(this.languageMap, 'OUTDATED_CATALOG', { language: code }, url)
  }

  protected put(code: string, namespace: string, messages: object, gaps?: MessageGroup): void {
    const map = this.maps.get(namespace) ?? this.languageMap
    const catalog = namespace ? { $: code, [namespace]: messages } : messages
    this.maps.set(
      namespace,
      map[WITH_CATALOG](code, catalog as Messages, this.#awaitedDefault(namespace) && gaps),
    )
    const download = this.downloads.get(`${code} ${namespace}`)
    if (download) download.held = 'current'
    download?.resolve?.()
  }

  /** With `isRevised`, every store's `lang` becomes a new object. */
  protected notify(isRevised: boolean): void {
    if (isRevised) this.revision++
    for (const listener of [...this.#listeners]) listener()
  }

  /** The download of the default language's catalog, for as long as that has not arrived. */
  #awaitedDefault(namespace: string): Download | undefined {
    const download = this.downloads.get(`${this.languageMap.default} ${namespace}`)
    return download?.held ? undefined : download
  }

  /**
   * A replacement may lack more than the gaps that came with the old catalog, so this fetches the default language.
   * The page must not wait for that, and meanwhile shows the old text for a key that the replacement dropped.
   */
  #gapsAfterReplacing({ code, namespace }: Download): MessageGroup {
    const map = this.maps.get(namespace)!
    const defaults = this.#awaitedDefault(namespace)
    if (defaults) this.request(defaults).then(() => this.notify(true), map.errorHandler ?? console.error)
    return mergeMessages(map[GAPS](code), map.messages(code), code, true)
  }

  #declared(code: string): string | undefined {
    return fallbackChain(this.languageMap, code, false)[0]
  }
}

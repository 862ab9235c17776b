import type { Formats } from '../root/catalog/bindable.js'
import { createError } from '../root/error/create-error.js'
import { fallbackChain, type Preferences } from '../root/match/fallback-chain.js'
import { createIntl, type AnyIntl } from '../root/lang/intl.js'
import { WITH_CATALOG, type LanguageMap } from '../root/catalog/language-map.js'
import type { Messages } from '../root/catalog/messages.js'
import { report } from '../root/error/report.js'
import { catalogIn, type CatalogModule, type Download } from './download.js'
import type { LanguageLoader } from './language-loader.js'

/** Gets catalogs and holds them. It knows nothing of who shows them, so any number of stores can share one. */
export class Loader implements LanguageLoader {
  /** Changes when the text of a chain that was already loaded may have. */
  revision = 0
  /** A map for each namespace, of which only that key is read. The languages' own are under `''`. */
  maps = new Map<string, LanguageMap>()
  downloads = new Map<string, Download>()

  /** For a loader that must know what its stores show. */
  adopt?(switcher: object): void

  readonly #listeners = new Set<() => void>()
  readonly #timeout: number

  constructor(map: LanguageMap, downloads: Download[] = [], timeout = 10_000) {
    this.maps.set('', map)
    for (const download of downloads) {
      this.downloads.set(`${download.code} ${download.namespace}`, download)
      this.maps.set(download.namespace, map)
    }
    this.#timeout = timeout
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
    this.put(declared, namespace, messages)
    this.notify(true)
  }

  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener)
    return () => this.#listeners.delete(listener)
  }

  /** The codes that serve the preferences. No match and a match of the default are the same text. */
  chain(preferences: Preferences): string[] {
    const { languageMap } = this
    const chain = fallbackChain(languageMap, preferences)
    return chain.length || !languageMap.default ? chain : [languageMap.default]
  }

  /** What a chain still needs. A name that is no namespace needs nothing. */
  missing(chain: readonly string[], namespaces: readonly string[] = []): Download[] {
    const missing: Download[] = []
    const last = this.languageMap.default ?? 'default'
    for (const namespace of this.downloads.size ? new Set(['', ...namespaces]) : []) {
      for (const code of [...chain, last]) {
        const download = this.downloads.get(`${code} ${namespace}`)
        if (download && !download.held) missing.push(download)
        if (download?.complete || code === last) break
      }
    }
    return missing
  }

  async loadChain(chain: readonly string[], namespaces: readonly string[]): Promise<void> {
    // More than one round only when a module turns out less complete than it was said to be.
    for (let missing; (missing = this.missing(chain, namespaces)).length;) {
      await Promise.all(missing.map((download) => this.request(download)))
    }
  }

  /** The catalogs that came from another build than the page. */
  outdated(): Download[] {
    return [...this.downloads.values()].filter(({ held }) => held === 'outdated')
  }

  /** Asks for those again, since the host may have the page's build by now. It never rejects. */
  renew(): Promise<unknown> {
    return Promise.all(this.outdated().map((download) => this.request(download).catch(() => {})))
  }

  /** An `Intl` over what is here of one namespace. */
  resolve(namespace: string, chain: string[], formats: Formats): AnyIntl {
    return createIntl(this.maps.get(namespace)!, chain, formats)
  }

  /** Shares a request in flight, and forgets it once it ends. Whatever goes wrong becomes one `LOAD_FAILED`. */
  protected request(download: Download): Promise<void> {
    let timer: ReturnType<typeof setTimeout> | undefined
    const timeout = this.#timeout
    // A browser takes as long over its first number as over a large catalog, and can do that while it waits.
    globalThis.requestIdleCallback?.(() => (0).toLocaleString())
    return (download.request ??= new Promise<void>((resolve, reject) => {
      download.resolve = resolve
      // Past this, `setTimeout` would fire at once.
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
    // A replacement or another answer came first.
    if (held === 'current') return
    const isOutdated = download.isOutdated?.(module)
    this.put(code, namespace, catalogIn(module, namespace))
    if (module.complete === false) download.complete = false
    if (isOutdated) download.held = 'outdated'
    this.notify(!!held)
    if (isOutdated && !held) report(this.languageMap, 'OUTDATED_CATALOG', { language: code }, url)
  }

  protected put(code: string, namespace: string, messages: object): void {
    const map = this.maps.get(namespace) ?? this.languageMap
    const catalog = namespace ? { $: code, [namespace]: messages } : messages
    this.maps.set(namespace, map[WITH_CATALOG](code, catalog as Messages))
    const download = this.downloads.get(`${code} ${namespace}`)
    if (download) download.held = 'current'
    download?.resolve?.()
  }

  /** With `isRevised`, every store's `lang` becomes a new object. */
  protected notify(isRevised: boolean): void {
    if (isRevised) this.revision++
    for (const listener of [...this.#listeners]) listener()
  }

  #declared(code: string): string | undefined {
    return fallbackChain(this.languageMap, code, false)[0]
  }
}

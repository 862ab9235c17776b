import {
  Loader,
  MEMO,
  report,
  type AnyIntl,
  type CatalogModule,
  type Download,
  type Formats,
} from '@intl-state/core/internal/store'
import type { Bundle } from '../../runtime/bundle.js'
import { namedLanguages } from '../../runtime/bundled-languages.js'
import { grow, growingGroup, type Growing } from './grow.js'
import { handleMisses } from './handle-misses.js'
import { preloadModule } from './preload-module.js'
import { splitCodes } from './split-codes.js'
import { pieceFile, WHOLE, type PieceModule, type Split } from './split.js'

/** Past this many requests, a switch fetches the whole language. */
const MAX_PIECES = 8

/** What only some builds need. The others are spared its code. */
interface Extras {
  /** Those of namespaces, and of the languages that have no pieces. */
  downloads?: Download[]
  patternMessage?: unknown
}

/** A loader for which a language is loaded once it has the pieces of all the code that may have run. */
export class SplitLoader extends Loader {
  readonly #split: Split
  readonly #patternMessage: unknown
  /** Each language's catalog, the default's first. They grow in place, so `lang` stays the same when a piece comes. */
  readonly #catalogs: Record<string, Growing> = {}
  /** For each language, the prefixes under which it has every key. */
  readonly #prefixes: Record<string, string[]> = {}
  /** The pieces of all the code that may have run. */
  readonly #used: number[]
  readonly #pieces = new Map<string, Download>()
  /** The pieces of the imports that are waiting. */
  readonly #awaited = new Set<number[]>()
  readonly #missed = new Set<string>()
  /** Once for each chain: a stand-in that the app has kept is used again by the render that healing causes. */
  readonly #healed = new Set<string>()
  /** Every chain that was loaded or read. The loader cannot tell which of them are still shown, so it serves all. */
  readonly #chains = new Map<string, readonly string[]>()
  /** Set for good, or a missed key would be found in the whole default and shown in the wrong language. */
  #wantsWhole = false

  constructor(bundle: Bundle, split: Split, { downloads, patternMessage }: Extras) {
    super(namedLanguages(bundle), downloads, bundle.timeout)
    this.#split = split
    this.#patternMessage = patternMessage
    this.#used = [0, ...(split.page.early ?? [])]
    for (const [code, $] of Object.entries(bundle.names)) {
      this.#catalogs[code] = Object.assign(growingGroup(), { $ })
      this.#prefixes[code] = []
      this.put(code, '', this.#catalogs[code])
      const download = this.downloads.get(`${code} `) ?? this.#piece(code, WHOLE)
      download.held = undefined
      download.complete ??= !split.incomplete.includes(code)
      this.downloads.set(`${code} `, download)
    }
    this.languageMap[MEMO].partial = (chain) =>
      handleMisses({
        mayLack: (path) => this.#mayLack(chain, path),
        miss: (path) => this.#miss(chain, path),
      })
    split.page.gate = (pieces, url, load) => {
      const arrival = this.#admit(pieces)
      // It is awaited only after the chunk's styles have come.
      arrival.catch(() => {})
      if (url && this.#awaited.has(pieces)) preloadModule(url)
      return () => arrival.then(load)
    }
  }

  override isLoaded(code: string): boolean {
    return super.isLoaded(code) || (this.languageMap.contains(code) && !this.missing(this.chain(code)).length)
  }

  override loadChain(chain: readonly string[], namespaces: readonly string[]): Promise<void> {
    this.#chains.set(`${chain}`, chain)
    return super.loadChain(chain, namespaces)
  }

  override resolve(namespace: string, chain: string[], formats: Formats): AnyIntl {
    this.#chains.set(`${chain}`, chain)
    return super.resolve(namespace, chain, formats)
  }

  override missing(chain: readonly string[], namespaces?: readonly string[]): Download[] {
    const wholes = super.missing(chain, namespaces)
    const unsplit = wholes.filter((download) => !this.#isSplit(download))
    const { length } = this.#lacking(chain, this.#used)
    if (!length) return unsplit
    if ((this.#wantsWhole ||= length > MAX_PIECES)) return wholes
    return [...unsplit, ...this.#lacking(chain, [this.#used, ...this.#awaited].flat())]
  }

  protected override accept(download: Download, module: CatalogModule): void {
    if (!this.#isSplit(download)) return super.accept(download, module)
    if (download.held) return
    const [messages, gaps, prefixes] = (module as PieceModule).default(this.#patternMessage)
    const defaults = Object.values(this.#catalogs)[0]!
    grow(this.#catalogs[download.code]!, defaults, messages)
    grow(defaults, defaults, gaps)
    this.#prefixes[download.code]!.push(...prefixes)
    download.held = 'current'
    download.resolve?.()
    this.notify(false)
  }

  #isSplit({ code, namespace }: Download): boolean {
    return !namespace && !this.#split.unsplit.includes(code)
  }

  #isWhole(chain: readonly string[]): boolean {
    return !super.missing(chain).some((download) => this.#isSplit(download))
  }

  #piece(code: string, piece: number | typeof WHOLE): Download {
    const url = this.#split.assets + pieceFile(this.#split.hashes, code, piece)
    let attempts = 0
    // A browser may remember a failed import until the URL differs.
    const load = (): Promise<unknown> =>
      import(/* @vite-ignore */ attempts++ ? `${url}?retry=${attempts}` : url)
    if (!this.#pieces.has(url)) this.#pieces.set(url, { code, namespace: '', url, load })
    return this.#pieces.get(url)!
  }

  #lacking(chain: readonly string[], pieces: number[]): Download[] {
    if (this.#isWhole(chain)) return []
    return splitCodes(this, chain, this.#split.unsplit)
      .flatMap((code) => [...new Set(pieces)].map((piece) => this.#piece(code, piece)))
      .filter(({ held }) => !held)
  }

  /** Gets the pieces for each language that can be read, and then counts them as used. */
  async #admit(pieces: number[]): Promise<void> {
    const used = this.#used
    const request = (downloads: Download[]): Promise<unknown> =>
      Promise.all(downloads.map((download) => this.request(download)))
    // The import does not wait for a language that is still on its way. That language will wait for these pieces.
    for (const chain of this.#wantsWhole ? [] : this.#chains.values()) {
      request(this.#lacking(chain, pieces)).catch(() => {})
    }
    try {
      // A switch may apply meanwhile. No task may come between the last look and the change of `used`.
      for (let lacking; (lacking = this.#lackingOnPage(pieces)).length;) {
        this.#awaited.add(pieces)
        await request(lacking)
      }
      used.push(...pieces.filter((piece) => !used.includes(piece)))
    } finally {
      this.#awaited.delete(pieces)
    }
  }

  #lackingOnPage(pieces: number[]): Download[] {
    return [...this.#chains.values()]
      .filter((chain) => !this.missing(chain).length)
      .flatMap((chain) => this.#lacking(chain, pieces))
  }

  #mayLack(chain: readonly string[], path: string): boolean {
    const hasAllLike = (code: string): boolean =>
      this.#prefixes[code]!.some((prefix) => path.startsWith(prefix))
    return !this.#isWhole(chain) && !splitCodes(this, chain, this.#split.unsplit).every(hasAllLike)
  }

  #miss(chain: readonly string[], key: string): void {
    this.#wantsWhole = true
    if (!this.#healed.has(`${chain}`)) {
      this.#healed.add(`${chain}`)
      Promise.all(super.missing(chain).map((download) => this.request(download))).then(
        () => this.notify(true),
        (error) => {
          // The next miss tries again.
          this.#healed.delete(`${chain}`)
          ;(this.languageMap.errorHandler ?? console.error)(error)
        },
      )
    }
    if (this.#missed.has(key)) return
    this.#missed.add(key)
    report(this.languageMap, 'MISSED_KEY', { key, language: chain[0] })
  }
}

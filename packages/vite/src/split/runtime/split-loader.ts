import type { IntlError } from '@intl-state/core'
import {
  Loader,
  MEMO,
  report,
  type AnyIntl,
  type CatalogModule,
  type Download,
  type Formats,
  type OnMiss,
} from '@intl-state/core/internal/store'
import type { Bundle } from '../../runtime/bundle.js'
import { namedLanguages } from '../../runtime/bundled-languages.js'
import { grow, growingGroup, type Growing } from './grow.js'
import { preloadModule } from './preload-module.js'
import { splitCodes } from './split-codes.js'
import { pieceFile, WHOLE, type PieceModule, type Split } from './split.js'
import { mayBeKey, standIns } from './stand-in.js'

/** The parts that only some builds need. They are passed in, so that other builds do not ship their code. */
interface Extras {
  /** The downloads of namespaces, and of the languages that have no pieces. */
  downloads?: Download[]
  patternMessage?: unknown
}

/** The loader of a split build. A language counts as loaded once it has the pieces of all the code that may have run. */
export class SplitLoader extends Loader {
  readonly #split: Split
  readonly #patternMessage: unknown
  /** Each language's catalog, the default's first. They grow in place, so `lang` stays the same when a piece comes. */
  readonly #catalogs: Record<string, Growing> = {}
  /** For each language, the prefixes under which it has every key. */
  readonly #prefixes: Record<string, string[]> = {}
  /** The pieces of all the code that may have run. */
  readonly #used: number[]
  /** The download of each piece, by its URL. */
  readonly #pieces = new Map<string, Download>()
  /** The pieces of the imports that are waiting. */
  readonly #awaited = new Set<number[]>()
  /** The keys that the build missed. After the first of them, the page loads every language whole. */
  readonly #missed = new Set<string>()
  /** A chain is healed only once. An app may keep a stand-in, and use it again in the render that healing causes. */
  readonly #healing = new Map<string, Promise<void>>()
  /** Every chain that was loaded or read. The loader cannot tell which of them are still shown, so it serves all. */
  readonly #chains = new Map<string, readonly string[]>()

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
    this.languageMap[MEMO].partial = (chain) => this.#handleMisses(chain)
    split.page.gate = (pieces, url, load) => {
      const arrival = this.#admit(pieces)
      // Vite awaits the import only after the chunk's styles have come. A failure before then would be unhandled.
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
    if (!this.#lacking(chain, this.#used).length) return unsplit
    if (this.#missed.size) return wholes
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
    const nextUrl = (): string => (attempts++ ? `${url}?retry=${attempts}` : url)
    const load = (): Promise<unknown> => import(/* @vite-ignore */ nextUrl())
    if (!this.#pieces.has(url)) this.#pieces.set(url, { code, namespace: '', url, load })
    return this.#pieces.get(url)!
  }

  /** The downloads that a chain still needs for these pieces. */
  #lacking(chain: readonly string[], pieces: number[]): Download[] {
    if (this.#isWhole(chain)) return []
    return splitCodes(this, chain, this.#split.unsplit)
      .flatMap((code) => [...new Set(pieces)].map((piece) => this.#piece(code, piece)))
      .filter(({ held }) => !held)
  }

  /** Fetches a chunk's pieces in each language that the page may be showing, and then counts them as used. */
  async #admit(pieces: number[]): Promise<void> {
    const used = this.#used
    const request = (downloads: Download[]): Promise<unknown> =>
      Promise.all(downloads.map((download) => this.request(download)))
    // The import does not wait for a language that is still on its way. That language will wait for these pieces.
    for (const chain of this.#missed.size ? [] : this.#chains.values()) {
      request(this.#lacking(chain, pieces)).catch(() => {})
    }
    try {
      // A switch may finish during the wait, so this looks again. No `await` may follow the last look.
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

  /** Whether the whole language may have this key, though the pieces that are here do not. */
  #mayLack(chain: readonly string[], path: string): boolean {
    const hasAllLike = (code: string): boolean =>
      this.#prefixes[code]!.some((prefix) => path.startsWith(prefix))
    return !this.#isWhole(chain) && !splitCodes(this, chain, this.#split.unsplit).every(hasAllLike)
  }

  #handleMisses(chain: readonly string[]): OnMiss {
    const miss = (key: string): void => {
      // A language that stayed in pieces would find the key in the default's whole catalog, and show that text.
      for (const [id, used] of this.#chains) {
        if (!this.#healing.has(id)) this.#healing.set(id, this.#heal(used))
      }
      if (this.#missed.has(key)) return
      this.#missed.add(key)
      report(this.languageMap, 'MISSED_KEY', { key, language: chain[0] })
    }
    const standIn = standIns(miss)
    return (key, use) => {
      if (!mayBeKey(key) || !this.#mayLack(chain, key)) return undefined
      if (use === 'read') return standIn(key)
      miss(key)
      return true
    }
  }

  /** Loads a chain's languages whole, and has the page render again. */
  async #heal(chain: readonly string[], failures = 0): Promise<void> {
    try {
      await Promise.all(super.missing(chain).map((download) => this.request(download)))
    } catch (error) {
      // A timer retries. If each miss did, a handler that renders the error would cause the next request.
      setTimeout(() => this.#heal(chain, failures + 1), 1000 * 2 ** Math.min(failures, 6))
      if (!failures) (this.languageMap.errorHandler ?? console.error)(error as IntlError)
      return
    }
    this.notify(true)
  }
}

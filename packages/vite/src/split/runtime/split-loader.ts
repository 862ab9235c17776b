import type { Preferences } from '@intl-state/core'
import {
  Loader,
  MEMO,
  report,
  type AnyIntl,
  type CatalogModule,
  type Download,
  type Formats,
  type Switcher,
} from '@intl-state/core/internal/store'
import type { Bundle } from '../../runtime/bundle.js'
import { namedLanguages } from '../../runtime/bundled-languages.js'
import type { chunkNames } from './chunk-names.js'
import { growingGroup, type Growing } from './grow.js'
import { growingCatalogs, type GrowingCatalogs } from './growing-catalogs.js'
import { partialGroup } from './partial-group.js'
import { preloadModule } from './preload-module.js'
import { splitCodes } from './split-codes.js'
import { pieceFile, WHOLE, type PieceModule, type Split } from './split.js'
import { textMessage, type PatternMessage } from './text-message.js'

/** Past this many requests, a switch fetches the whole language. */
const MAX_PIECES = 8

/** What only some builds need. The others are spared its code. */
interface Extras {
  /** Those of namespaces, and of the languages that have no pieces. */
  downloads?: Download[]
  patternMessage?: PatternMessage
  joinNames?: typeof chunkNames
}

/** A loader for which a language is loaded once it has the pieces of all the code that may have run. */
export class SplitLoader extends Loader {
  readonly #split: Split
  readonly #patternMessage: PatternMessage
  readonly #catalogs: GrowingCatalogs
  /** The pieces of all the code that may have run. */
  readonly #used: number[]
  readonly #pieces = new Map<string, Download>()
  /** The pieces of the imports that are waiting. */
  readonly #awaited = new Set<number[]>()
  readonly #missed = new Set<string>()
  /** Once for each chain: a stand-in that the app has kept is used again by the render that healing causes. */
  readonly #healed = new Set<string>()
  readonly #switchers: Switcher[] = []
  /** The chains that the app loaded for itself, which no store speaks for. */
  readonly #loaded = new Map<string, string[]>()
  /** Set for good, or a missed key would be found in the whole default and shown in the wrong language. */
  #wantsWhole = false

  constructor(bundle: Bundle, split: Split, { downloads, patternMessage, joinNames }: Extras) {
    super(namedLanguages(bundle), downloads, bundle.timeout)
    this.#split = split
    this.#patternMessage = patternMessage!
    this.#used = [0, ...(split.page.early ?? [])]
    const catalogs: Record<string, Growing> = {}
    for (const [code, $] of Object.entries(bundle.names)) {
      this.put(code, '', (catalogs[code] = Object.assign(growingGroup(), { $ })))
      const download = this.downloads.get(`${code} `) ?? this.#piece(code, WHOLE)
      download.held = undefined
      download.complete ??= !split.incomplete.includes(code)
      this.downloads.set(`${code} `, download)
    }
    this.#catalogs = growingCatalogs(catalogs, split.page, joinNames)
    this.languageMap[MEMO].partial = (group, prefix, chain) =>
      partialGroup(group, prefix, {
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

  override adopt(switcher: Switcher): void {
    this.#switchers.push(switcher)
  }

  override isLoaded(code: string): boolean {
    return super.isLoaded(code) || (this.languageMap.contains(code) && !this.missing(this.chain(code)).length)
  }

  override load(preferences: Preferences, ...namespaces: string[]): Promise<void> {
    const chain = this.chain(preferences)
    if (!this.#ofStores().some((other) => `${other}` === `${chain}`)) this.#loaded.set(`${chain}`, chain)
    return super.load(preferences, ...namespaces)
  }

  override resolve(namespace: string, chain: string[], formats: Formats): AnyIntl {
    if (this.#switchers.length) this.#loaded.delete(`${chain}`)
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
    const create = this.#patternMessage
    const piece = (module as PieceModule).default(
      (template, locale) => textMessage(create, template, locale),
      create,
    )
    this.#catalogs.add(download.code, piece)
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
    const url = this.#split.folder + pieceFile(code, piece)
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

  /** What each store has in force, and what it shows, which may still be the language before. */
  #ofStores(): (readonly string[])[] {
    return this.#switchers
      .flatMap(({ store, getLang }) => [store.getState().preferences, getLang()?.$preferences])
      .flatMap((preferences) => (preferences ? [this.chain(preferences)] : []))
  }

  /** Gets the pieces for each language that can be read, and then counts them as used. */
  async #admit(pieces: number[]): Promise<void> {
    const used = this.#used
    const request = (downloads: Download[]): Promise<unknown> =>
      Promise.all(downloads.map((download) => this.request(download)))
    // A language on its way is not waited for: it will wait for these pieces, so they start now.
    const arriving = this.#wantsWhole ? [] : this.#switchers.map(({ store }) => store.getState())
    for (const { status, pending, preferences } of arriving) {
      if (status === 'loading')
        request(this.#lacking(this.chain(pending ?? preferences), pieces)).catch(() => {})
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
    return [...this.#ofStores(), ...this.#loaded.values()]
      .filter((chain) => !this.missing(chain).length)
      .flatMap((chain) => this.#lacking(chain, pieces))
  }

  #mayLack(chain: string[], path: string): boolean {
    return !this.#catalogs.hasAllLike(path) && !this.#isWhole(chain)
  }

  #miss(chain: string[], key: string): void {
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

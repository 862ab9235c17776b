import { existsSync, realpathSync } from 'node:fs'
import { resolve } from 'node:path'
import {
  CatalogError,
  chunksOf,
  isInside,
  packageName,
  readProject,
  readSettings,
  shippedLanguages,
  WorkCache,
  type Chunk,
  type ReviewedLanguage,
  type ShippedLanguage,
} from '@intl-state/cli/internal/build'
import type { Options } from './options.js'
import { viteError } from './vite-error.js'

export interface Catalogs {
  /** The default first. Their gaps are not filled. */
  languages: ReviewedLanguage[]
  /** The same as visitors get them, which is filled with the option `fillGaps`. */
  shipped: ShippedLanguage[]
  chunks: Chunk[]
}

const NO_FOLDER =
  'Which folder has the language files? Run `intl-state init`, or add "intlState": { "dir": "src/locale" } to package.json.'
const WRITTEN_BY_US = /\.d\.ts(\.map)?$|\.tmp$/

/** An app's language files, read once for all plugins and environments, and again after a change. */
export class Project {
  /** Vite's root. This and the other paths are absolute, and are known from the `config` hook on. */
  root = ''
  dir = ''
  /** The files that have been read so far, with those that script catalogs import. */
  readonly files = new Set<string>()
  /** What a browser fetches for a catalog, as paths in the client build, by the specifier of its chunk. */
  readonly preloads = new Map<string, string[]>()
  readonly options: Options
  /** The patterns of the option `keep`, or else of package.json. */
  keep: string[] | undefined
  #defaultLanguage: string | undefined
  readonly #cache = new WorkCache()
  #reading: Promise<Catalogs> | undefined

  constructor(options: Options) {
    this.options = options
  }

  locate(root: string): void {
    const settings = readSettings(root)
    const dir = this.options.dir ?? settings.dir
    if (!dir) throw new Error(NO_FOLDER)
    this.root = root
    const path = resolve(root, dir)
    // Vite watches nothing in node_modules, which is where a workspace has the link to its other packages.
    this.dir = existsSync(path) ? realpathSync(path) : path
    this.keep = this.options.keep ?? settings.keep
    this.#defaultLanguage = this.options.defaultLanguage ?? settings.defaultLanguage
  }

  /** The name under which this app imports one of our packages. */
  packageName(name: 'core' | 'vite'): string {
    return packageName(name, this.root)
  }

  /** Whether a change to this file may change the catalogs. */
  uses(file: string): boolean {
    return this.files.has(resolve(file)) || (isInside(this.dir, file) && !WRITTEN_BY_US.test(file))
  }

  /** Rejects if a file is unreadable, or the default language is broken, with the place for Vite's overlay. */
  read(): Promise<Catalogs> {
    return (this.#reading ??= this.#readNow())
  }

  forget(): void {
    this.#reading = undefined
  }

  async #readNow(): Promise<Catalogs> {
    const { keepBlanks, omitOutdated } = this.options
    try {
      const options = { dir: this.dir, defaultLanguage: this.#defaultLanguage, keepBlanks, omitOutdated }
      const { languages } = await readProject(options, undefined, this.#cache)
      for (const { file, script } of languages.flatMap(({ catalogs }) => [...catalogs.values()])) {
        for (const path of [file, ...(script?.inputs ?? [])]) this.#note(path)
      }
      const shipped = shippedLanguages(languages, this.options, this.#cache)
      return { languages, shipped, chunks: await chunksOf(shipped, this.options, this.#cache) }
    } catch (error) {
      if (!(error instanceof CatalogError)) throw error
      for (const { file } of error.problems) this.#note(file)
      throw viteError(error.problems, this.root)
    }
  }

  #note(file: string): void {
    if (file !== this.dir && (isInside(this.dir, file) || !file.includes('node_modules')))
      this.files.add(file)
  }
}

import { resolve } from 'node:path'
import {
  chunksOf,
  isInside,
  packageName,
  readProject,
  type Chunk,
  type ReviewedLanguage,
} from '@intl-state/cli/internal/build'
import type { Options } from './options.js'

export interface Catalogs {
  /** The default first. Their gaps are not filled. */
  languages: ReviewedLanguage[]
  chunks: Chunk[]
}

/** An app's language files, read once for all plugins and environments, and again after a change. */
export class Project {
  /** Vite's root. This and the other paths are absolute, and are known from the `config` hook on. */
  root = ''
  dir = ''
  /** The files outside `dir` that script catalogs import. */
  readonly imported = new Set<string>()
  readonly options: Options
  #reading: Promise<Catalogs> | undefined

  constructor(options: Options) {
    this.options = options
  }

  locate(root: string): void {
    this.root = root
    this.dir = resolve(root, this.options.dir ?? 'locale')
  }

  /** The name under which this app imports one of our packages. */
  packageName(name: 'core' | 'vite'): string {
    return packageName(name, this.root)
  }

  /** Whether a change to this file may change the catalogs. */
  uses(file: string): boolean {
    return (
      (isInside(this.dir, file) && !/\.d\.ts(\.map)?$|\.tmp$/.test(file)) || this.imported.has(resolve(file))
    )
  }

  /** Rejects with a `CatalogError` if a file is unreadable, or the default language is broken. */
  read(): Promise<Catalogs> {
    return (this.#reading ??= this.#readNow())
  }

  forget(): void {
    this.#reading = undefined
  }

  async #readNow(): Promise<Catalogs> {
    const { languages } = await readProject({ ...this.options, dir: this.dir })
    return { languages, chunks: await chunksOf(languages, this.options) }
  }
}

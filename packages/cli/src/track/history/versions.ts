import type { Repository } from './git.js'
import { textsIn, type Texts } from './texts-in.js'

/** The versions that some JSON files have had. It remembers only the last that it read of each file. */
export class Versions {
  readonly #repository: Repository
  readonly #paths: string[]
  readonly #blobs = new Map<string, Map<string, string>>()
  readonly #lastRead = new Map<string, { blob: string; texts: Texts | undefined }>()
  #contents = new Map<string, Buffer | undefined>()

  constructor(repository: Repository, paths: string[]) {
    this.#repository = repository
    this.#paths = paths
  }

  /** The id of a file's content in a commit, or nothing if the commit has no such file. */
  blob(commit: string, path: string): string | undefined {
    if (!this.#blobs.has(commit)) this.#blobs.set(commit, this.#repository.blobs(commit, this.#paths))
    return this.#blobs.get(commit)!.get(path)
  }

  /** A file's texts in a commit. A file that is absent has no texts, and a broken file gives `undefined`. */
  texts(commit: string, path: string): Texts | undefined {
    const blob = this.blob(commit, path)
    if (!blob) return new Map()
    if (this.#lastRead.get(path)?.blob !== blob) {
      if (!this.#contents.has(blob)) this.#fetch(commit)
      const content = this.#contents.get(blob)
      this.#lastRead.set(path, { blob, texts: content && textsIn(content, path) })
    }
    return this.#lastRead.get(path)!.texts
  }

  /** Gets all of a commit's files at once, because starting git takes longer than reading a file. */
  #fetch(commit: string): void {
    const blobs = [...this.#blobs.get(commit)!.values()]
    const fetched = this.#repository.contents(blobs.filter((blob) => !this.#contents.has(blob)))
    this.#contents = new Map(blobs.map((blob) => [blob, fetched.get(blob) ?? this.#contents.get(blob)]))
  }
}

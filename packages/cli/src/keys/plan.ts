import { existsSync } from 'node:fs'
import { dirname, relative, resolve } from 'node:path'
import { refuseUncommitted } from '../app-code/refuse-uncommitted.js'
import { CatalogError, problemsOf } from '../catalog-error.js'
import type { SourceOptions } from '../catalogs/read-languages.js'
import { readText } from '../catalogs/read-text.js'
import { savedAlike } from '../catalogs/saved-alike.js'
import { isInside } from '../is-inside.js'
import type { Problem } from '../problem.js'
import { holds, writeFiles } from '../write-files.js'

export interface KeyOptions extends SourceOptions {
  /** The folders of the app's code. */
  src: string[]
  /** A folder at or below the package.json that has the app's settings. */
  root: string
  /** The plan will not be written, so its problems have the lines of the files as they stand. */
  dryRun?: boolean
}

/** All that a command will write, and the places that it leaves to the user. */
export class Plan {
  readonly contents = new Map<string, string | Buffer>()
  readonly removed: string[] = []
  readonly problems: Problem[] = []

  /** Gives a file that exists a new text, in the encoding that it has. */
  rewrite(file: string, text: string, old = readText(file)): void {
    if (text !== old) this.contents.set(file, savedAlike(file, old, text))
  }

  create(file: string, content: string | Buffer): void {
    if (!holds(file, content)) this.contents.set(file, content)
  }

  list(place: Omit<Problem, 'severity'>): void {
    this.problems.push({ severity: 'warning', ...place })
  }

  /** Throws unless git could bring back every file that would change. */
  refuseUncommitted({ dir, src }: KeyOptions): void {
    const byFolder = new Map<string, string[]>()
    for (const path of [...this.contents.keys(), ...this.removed].filter(existsSync)) {
      const file = relative('.', path)
      const folder = relative('.', [dir, ...src].find((one) => isInside(one, file)) ?? dirname(resolve(file)))
      byFolder.set(folder, [...(byFolder.get(folder) ?? []), file])
    }
    const problems = [...byFolder].flatMap(([folder, files]) => {
      try {
        refuseUncommitted(folder || '.', files)
        return []
      } catch (error) {
        return problemsOf(error)
      }
    })
    if (problems.length) throw new CatalogError(problems)
  }

  write(): void {
    writeFiles(this.contents, this.removed)
  }
}

/** In the order of files and lines, and each only once. */
export function inOrder(problems: Problem[]): Problem[] {
  const unique = [...new Map(problems.map((problem) => [JSON.stringify(problem), problem])).values()]
  return unique.sort((a, b) => (a.file === b.file ? (a.line ?? 0) - (b.line ?? 0) : a.file < b.file ? -1 : 1))
}

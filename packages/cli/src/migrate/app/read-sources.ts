import { isUtf8 } from 'node:buffer'
import { readFileSync, realpathSync, statSync } from 'node:fs'
import { join, relative } from 'node:path'
import { lineAt } from '../../code/line-at.js'
import { parseCode } from '../../code/parse-code.js'
import { sourceFiles } from '../../code/source-files.js'
import { isInside } from '../../is-inside.js'
import { MAX_FILE_MEGABYTES } from '../../limits.js'
import type { Problem } from '../../problem.js'
import { Script } from '../edit/script.js'

const SCRIPT = /(?<!\.d)\.[cm]?[jt]sx?$/

/** Each script once, by its own path. What a link leads to outside the folder is not the app's to rewrite. */
function scriptsIn(root: string): string[] {
  const listed = sourceFiles(root).filter((file) => SCRIPT.test(file))
  const realRoot = realpathSync(root)
  const inside = listed.map((file) => realpathSync(file)).filter((file) => isInside(realRoot, file))
  return [...new Set(inside)].map((file) => join(root, relative(realRoot, file)))
}

/** The app's scripts. Each is parsed only if it is asked for, and one that cannot be is a problem. */
export class Sources {
  readonly root: string
  readonly problems: Problem[] = []
  /** By file, with any byte-order mark. */
  readonly texts = new Map<string, string>()
  readonly #parsed = new Map<string, Script | undefined>()

  constructor(root: string) {
    this.root = root
    for (const file of scriptsIn(root).sort()) this.#read(file)
  }

  #skip(file: string, message: string, fix: string, line?: number): undefined {
    this.problems.push({ severity: 'warning', code: 'INVALID_FILE', file, line, message, fix })
  }

  #read(file: string): void {
    if (statSync(file).size > MAX_FILE_MEGABYTES * 1e6) {
      return this.#skip(file, `Left as it is: it is over ${MAX_FILE_MEGABYTES} MB.`, 'Split it.')
    }
    const bytes = readFileSync(file)
    // UTF-16 with no byte-order mark passes for UTF-8, with a zero in its first character.
    if (isUtf8(bytes) && !bytes.subarray(0, 2).includes(0)) this.texts.set(file, bytes.toString())
    else this.#skip(file, 'Left as it is: it is not UTF-8.', 'Save it as UTF-8, and run migrate again.')
  }

  async #parse(file: string, text: string): Promise<Script | undefined> {
    const code = text.replace(/^\uFEFF/, '')
    const parsed = await parseCode(file, code)
    const [error] = parsed.errors
    if (!error) return new Script(file, code, parsed)
    const line = lineAt(code, error.labels[0]?.start ?? 0)
    const message = `Left as it is: it does not parse (${error.message}).`
    return this.#skip(file, message, 'Mend it, and run migrate again.', line)
  }

  /** The files whose text passes a test. */
  async where(test: (text: string) => boolean): Promise<Script[]> {
    const found: (Script | undefined)[] = []
    for (const [file, text] of this.texts) {
      if (!test(text)) continue
      if (!this.#parsed.has(file)) this.#parsed.set(file, await this.#parse(file, text))
      found.push(this.#parsed.get(file))
    }
    return found.filter((source) => !!source)
  }
}

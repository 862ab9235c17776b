import { realpathSync } from 'node:fs'
import { join, relative } from 'node:path'
import { problemsOf } from '../catalog-error.js'
import { lineAt } from './line-at.js'
import { parseCode } from './parse-code.js'
import { sourceFiles } from './source-files.js'
import { isInside } from '../is-inside.js'
import type { Problem } from '../problem.js'
import { readText } from '../catalogs/read-text.js'
import { Script } from './edit/script.js'

const SCRIPT = /(?<!\.d)\.[cm]?[jt]sx?$/

/** Each script once, by its own path. What a link leads to outside the folder is not the app's to rewrite. */
function scriptsIn(root: string): string[] {
  const listed = sourceFiles(root).filter((file) => SCRIPT.test(file))
  const realRoot = realpathSync(root)
  const inside = listed.map((file) => realpathSync(file)).filter((file) => isInside(realRoot, file))
  return [...new Set(inside)].map((file) => join(root, relative(realRoot, file))).sort()
}

/** The app's scripts. Each is parsed only if it is asked for, and one that cannot be is a problem. */
export class Sources {
  readonly root: string
  readonly problems: Problem[] = []
  /** By file. */
  readonly texts = new Map<string, string>()
  readonly #parsed = new Map<string, Script | undefined>()
  readonly #parseCode: typeof parseCode

  constructor(root: string, parse = parseCode) {
    this.root = root
    this.#parseCode = parse
    for (const file of scriptsIn(root)) {
      try {
        this.texts.set(file, readText(file))
      } catch (error) {
        for (const problem of problemsOf(error)) this.#skip(problem)
      }
    }
  }

  #skip(problem: Omit<Problem, 'severity' | 'code'>): undefined {
    const message = `Left as it is. ${problem.message}`
    this.problems.push({ ...problem, severity: 'warning', code: 'INVALID_FILE', message })
  }

  async #parse(file: string, code: string): Promise<Script | undefined> {
    const parsed = await this.#parseCode(file, code)
    const [error] = parsed.errors
    if (!error) return new Script(file, code, parsed)
    const line = lineAt(code, error.labels[0]?.start ?? 0)
    const message = `It does not parse: ${error.message}.`
    return this.#skip({ file, line, message, fix: 'Mend it, and run the command again.' })
  }

  /** Parses one file and does not keep it, so that a pass over thousands of files needs little memory. */
  async read(file: string): Promise<Script | undefined> {
    return this.#parsed.has(file) ? this.#parsed.get(file) : this.#parse(file, this.texts.get(file)!)
  }

  async open(file: string | undefined): Promise<Script | undefined> {
    if (!file) return undefined
    if (!this.#parsed.has(file)) this.#parsed.set(file, await this.#parse(file, this.texts.get(file)!))
    return this.#parsed.get(file)
  }

  /** The files whose text passes a test. */
  async where(test: (text: string) => boolean): Promise<Script[]> {
    const found: (Script | undefined)[] = []
    for (const [file, text] of this.texts) {
      if (test(text)) found.push(await this.open(file))
    }
    return found.filter((source) => !!source)
  }
}

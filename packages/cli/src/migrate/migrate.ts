import { savedAlike } from '../catalogs/saved-alike.js'
import { parseCode } from '../app-code/parse-code.js'
import { writeFiles } from '../write-files.js'
import type { Problem } from '../problem.js'
import type { SourceOptions } from '../catalogs/read-languages.js'
import { refuseUncommitted } from '../app-code/refuse-uncommitted.js'
import { readApp } from './app/read-app.js'
import { fromI18next } from './i18next/from-i18next.js'
import type { ConvertedFile } from './library.js'
import { listTests } from './list-tests.js'

export interface MigrateOptions extends SourceOptions {
  /** The folder of the app's source. `dir` is the folder that `import` wrote. */
  src: string
  /** By default, that of the slice or the `LangStore` which the source exports. */
  adapter?: 'redux' | 'mobx'
  /** Reports what would change, and writes nothing. */
  dryRun?: boolean
  /** Rewrites files that git could not bring back, too. */
  allowDirty?: boolean
}

export interface Migration {
  /** Those that changed, or would. */
  files: string[]
  /** The call sites that were converted, and those that stay on i18next. */
  converted: number
  left: number
  problems: Problem[]
}

/** The new code of each file that changes. */
async function printFiles(files: ConvertedFile[]): Promise<Map<string, string>> {
  const rewritten = new Map<string, string>()
  for (const { rewrite } of files) {
    const { source, editor } = rewrite
    const code = editor.print()
    if (code === source.code) continue
    const [error] = (await parseCode(source.file, code)).errors
    if (error)
      throw new Error(`The rewrite of ${source.file} does not parse: ${error.message}. Nothing was written.`)
    rewritten.set(source.file, code)
  }
  return rewritten
}

function problemsOf({ rewrite: { source, editor }, notes }: ConvertedFile, isWritten: boolean): Problem[] {
  const nodes = notes.map(({ node }) => node)
  const lines =
    isWritten && nodes.length ? editor.newLinesOf(nodes) : nodes.map((node) => source.lineOf(node))
  const problems = notes.map(({ code, key, message, fix }, at): Problem => {
    return { severity: 'warning', code, file: source.file, line: lines[at], key, message, fix }
  })
  // Two sites on one line may have the same to say.
  return [...new Map(problems.map((problem) => [JSON.stringify(problem), problem])).values()]
}

/** Rewrites an app's calls of i18next and react-i18next. What cannot be converted is left, and listed. */
export async function migrate(options: MigrateOptions): Promise<Migration> {
  const app = await readApp(options)
  const { files, problems } = await fromI18next(app, options)
  problems.push(...app.sources.problems)
  const rewritten = await printFiles(files)

  if (!options.dryRun) {
    if (!options.allowDirty) refuseUncommitted(options.src, [...rewritten.keys()])
    writeFiles(
      [...rewritten].map(([file, code]) => [file, savedAlike(file, app.sources.texts.get(file)!, code)]),
    )
  }
  problems.push(...files.flatMap((file) => problemsOf(file, !options.dryRun)))
  problems.push(...listTests(app, rewritten, !options.dryRun))
  problems.sort((a, b) => (a.file === b.file ? (a.line ?? 0) - (b.line ?? 0) : a.file < b.file ? -1 : 1))
  return {
    files: [...rewritten.keys()],
    converted: files.reduce((sum, file) => sum + file.converted, 0),
    left: files.reduce((sum, file) => sum + file.left, 0),
    problems,
  }
}

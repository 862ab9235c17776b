import { dirname } from 'node:path'
import { savedAlike } from '../catalogs/saved-alike.js'
import { writeFiles } from '../write-files.js'
import type { Problem } from '../problem.js'
import type { SourceOptions } from '../catalogs/read-languages.js'
import { refuseUncommitted } from '../app-code/refuse-uncommitted.js'
import { parseAnnotated } from './app/parse-annotated.js'
import { readApp } from './app/read-app.js'
import { findLibrary, LIBRARIES, type LibraryName } from './find-library.js'
import type { ConvertedFile } from './library.js'
import { listTests } from './list-tests.js'

export interface MigrateOptions extends SourceOptions {
  /** The folder of the app's source. `dir` is the folder of catalogs, which for i18next `import` wrote. */
  src: string
  /** By default, the library that the source imports. */
  from?: LibraryName
  /** By default, that of the slice or the `LangStore` which the source exports. */
  adapter?: 'redux' | 'mobx'
  /** Reports what would change, and writes nothing. */
  dryRun?: boolean
  /** Rewrites files that git could not bring back, too. */
  allowDirty?: boolean
}

export interface Migration {
  from: LibraryName
  /** Those that changed, or would. */
  files: string[]
  /** The call sites that were converted, and those that stay on the old library. */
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
    const [error] = (await parseAnnotated(source.file, code)).errors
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

/** Rewrites an app's calls of i18next or react-intl. What cannot be converted is left, and listed. */
export async function migrate(options: MigrateOptions): Promise<Migration> {
  const app = await readApp(options)
  const from = options.from ?? findLibrary(app)
  const { files, problems, catalog } = await LIBRARIES[from](app, options)
  problems.push(...app.sources.problems)
  const rewritten = await printFiles(files)

  if (!options.dryRun) {
    if (!options.allowDirty) refuseUncommitted(options.src, [...rewritten.keys()])
    if (!options.allowDirty && catalog) refuseUncommitted(dirname(catalog.file), [catalog.file])
    const scripts = [...rewritten].map(([file, text]) => ({ file, old: app.sources.texts.get(file)!, text }))
    // The catalog goes first, so that a process that is killed leaves no call without its message.
    const changes = catalog ? [catalog, ...scripts] : scripts
    writeFiles(changes.map(({ file, old, text }) => [file, savedAlike(file, old, text)]))
  }
  problems.push(...files.flatMap((file) => problemsOf(file, !options.dryRun)))
  problems.push(...listTests(app, rewritten, !options.dryRun))
  problems.sort((a, b) => (a.file === b.file ? (a.line ?? 0) - (b.line ?? 0) : a.file < b.file ? -1 : 1))
  return {
    from,
    files: [...rewritten.keys(), ...(catalog ? [catalog.file] : [])],
    converted: files.reduce((sum, file) => sum + file.converted, 0),
    left: files.reduce((sum, file) => sum + file.left, 0),
    problems,
  }
}

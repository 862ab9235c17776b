import { relative } from 'node:path'
import { refuseUncommitted } from '../app-code/refuse-uncommitted.js'
import type { SourceOptions } from '../catalogs/read-languages.js'
import type { Adapter } from '../init/inspect-app.js'
import type { Problem } from '../problem.js'
import { chooseFiles } from './choose-files.js'
import { allProblems, filesWithText } from './files-with-text.js'
import { linesOf, toProblem } from './listed.js'
import { NewMessages } from './new-messages.js'
import { readApp } from './reach/read-app.js'
import { rewriteFile, type Rewritten } from './rewrite-file.js'
import { writeInTurn, type Change } from './write-in-turn.js'

const PAUSE_FOR_DEV_SERVER = 1500

export interface ExtractOptions extends SourceOptions {
  /** Files and folders of the app's code. */
  paths: string[]
  /** By default, that of the app's language store, or of its dependencies. */
  adapter?: Adapter
  /** Reports what would change, and writes nothing. */
  dryRun?: boolean
  /** Rewrites a folder's files that git could not bring back, too. */
  allowDirty?: boolean
  /** The milliseconds between writing the catalog and writing the code. */
  pause?: number
}

export interface Extraction {
  catalog: string
  /** The files that changed, or would, each with its new messages. */
  files: { file: string; added: Rewritten['added'] }[]
  /** The text that stays in the code, and the files that could not be read. */
  problems: Problem[]
}

/** Moves plain text from an app's code to its default language. What cannot be moved safely is left, and listed. */
export async function extract(options: ExtractOptions): Promise<Extraction> {
  const chosen = chooseFiles(options.paths, options.dir)
  const messages = await NewMessages.read(options)
  const app = await readApp(chosen, options.adapter)
  const changes: Change[] = []
  const files: Extraction['files'] = []
  const left: Problem[] = []

  for await (const [source, sentences] of filesWithText(chosen)) {
    const { file } = source
    const { code, added, listed, newLines } = await rewriteFile(source, sentences, app, messages)
    const lines = options.dryRun ? linesOf(source, listed) : newLines
    for (const [at, one] of listed.entries()) left.push(toProblem(one, file, lines[at]!))
    if (!added.length) continue
    changes.push({ file, before: source.code, after: code })
    files.push({ file: relative('.', file), added })
  }

  if (changes.length && !options.dryRun) {
    // Whoever names a file is usually still writing it, and cannot be asked to commit each new string first.
    const unnamed = changes.map(({ file }) => file).filter((file) => !chosen.named.has(file))
    if (!options.allowDirty)
      refuseUncommitted(
        relative('.', chosen.root) || '.',
        unnamed.map((file) => relative('.', file)),
      )
    await writeInTurn(messages, changes, options.pause ?? PAUSE_FOR_DEV_SERVER)
  }
  return { catalog: messages.file, files, problems: allProblems(chosen, left) }
}

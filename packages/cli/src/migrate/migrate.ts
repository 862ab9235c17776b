import { writeFileSync } from 'node:fs'
import { CatalogError } from '../catalog-error.js'
import { parseCode } from '../code/parse-code.js'
import type { Problem } from '../problem.js'
import type { SourceOptions } from '../source/read-languages.js'
import { findMovedKeys } from './app/moved-keys.js'
import { readApp, type App } from './app/read-app.js'
import { uncommittedFiles } from './app/uncommitted-files.js'
import { convertFile } from './convert-file.js'
import { keepInStep } from './convert/keep-in-step.js'
import { Rewrite } from './convert/rewrite.js'
import { findSites } from './find-sites.js'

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

function outOfStep({ store, sources }: App): Problem {
  return {
    severity: 'warning',
    code: 'REVIEW',
    file: store?.source.file ?? sources.root,
    line: store?.source.lineOf(store.value),
    message: 'What is left on i18next does not follow a switch.',
    fix: "Call i18n.changeLanguage(code) in the store's prepare option.",
  }
}

function refuseUncommitted(src: string, files: string[]): void {
  const message = 'The file would be rewritten, and git does not have it as it is.'
  const fix = 'Commit it first, or add --allow-dirty.'
  const problems = uncommittedFiles(src, files).map((file): Problem => {
    return { severity: 'error', code: 'UNCOMMITTED_FILE', file, message, fix }
  })
  if (problems.length) throw new CatalogError(problems)
}

/** Rewrites an app's calls of i18next and react-i18next. What cannot be converted is left, and listed. */
export async function migrate(options: MigrateOptions): Promise<Migration> {
  const app = await readApp(options)
  const sources = new Set([...app.files, ...(app.store ? [app.store.source] : [])])
  const found = new Map([...sources].map((source) => [source, findSites(source, app)]))
  const moved = await findMovedKeys(app, found)
  const files = [...found].map(([source, uses]) => {
    const rewrite = new Rewrite(source, app, uses.sites, moved.length > 0)
    return { source, uses, rewrite, ...convertFile(rewrite, uses) }
  })
  const problems = [...app.sources.problems, ...moved, ...files.flatMap((file) => file.problems)]
  const converted = files.reduce((sum, file) => sum + file.converted, 0)
  const left = files.reduce((sum, file) => sum + file.left, 0)

  const wiring = files.find(({ source }) => source === app.store?.source)
  if (left && !(wiring && keepInStep(wiring.rewrite, app.store!))) problems.push(outOfStep(app))

  const texts = new Map<string, string>()
  for (const { source, uses, rewrite } of files) {
    rewrite.imports.finish(uses.imports)
    const code = rewrite.editor.print()
    if (code === source.code) continue
    const [error] = (await parseCode(source.file, code)).errors
    if (error)
      throw new Error(`The rewrite of ${source.file} does not parse: ${error.message}. Nothing was written.`)
    const mark = app.sources.texts.get(source.file)!.startsWith('\uFEFF') ? '\uFEFF' : ''
    texts.set(source.file, mark + code)
  }

  if (!options.dryRun) {
    if (!options.allowDirty) refuseUncommitted(options.src, [...texts.keys()])
    // In place, which keeps a file's permissions.
    for (const [file, text] of texts) writeFileSync(file, text)
  }
  problems.sort((a, b) => (a.file === b.file ? (a.line ?? 0) - (b.line ?? 0) : a.file < b.file ? -1 : 1))
  return { files: [...texts.keys()], converted, left, problems }
}

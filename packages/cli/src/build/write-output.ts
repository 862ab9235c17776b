import { existsSync, readdirSync, readFileSync, rmdirSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { CatalogError, invalidFile } from '../catalog-error.js'
import type { Problem } from '../problem.js'
import { holds, writeFiles } from '../write-files.js'
import { appScripts, rivalOf } from './app-scripts.js'
import type { OutputFile } from './module-files.js'

/** Lists what builds wrote to a folder, a file a line. No other file there is replaced or removed. */
export const RECORD = '.intl-state-files'

const PACKAGE = '{ "type": "module" }\n'
const OWN_FOLDER = 'give --out a folder of its own.'
const IN_THE_WAY = ['A file stands where the build needs a folder.', `Remove it, or ${OWN_FOLDER}`] as const
const NOT_ALLOWED = ['The build may not write here.', 'Allow it, or give --out another folder.'] as const
const REFUSALS: Record<string, readonly [message: string, fix: string]> = {
  ENOTDIR: IN_THE_WAY,
  EEXIST: IN_THE_WAY,
  EACCES: NOT_ALLOWED,
  EPERM: NOT_ALLOWED,
  EROFS: NOT_ALLOWED,
}

function readRecord(out: string): Set<string> {
  const lines = existsSync(join(out, RECORD)) ? readFileSync(join(out, RECORD), 'utf8').split(/\r?\n/) : []
  return new Set(lines.filter((path) => path && !path.split(/[\\/]/).includes('..')))
}

function writeRecord(out: string, paths: Iterable<string>): void {
  writeFiles([[join(out, RECORD), `${[...new Set(paths)].sort().join('\n')}\n`]])
}

function remove(out: string, path: string): void {
  rmSync(join(out, path), { force: true })
  for (let folder = dirname(path); folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(join(out, folder)) && !readdirSync(join(out, folder)).length) rmdirSync(join(out, folder))
  }
}

function conflict(file: string, message: string): Problem {
  return { severity: 'error', code: 'FILE_EXISTS', file, message, fix: `Move it, or ${OWN_FOLDER}` }
}

/** Marks the folder as ES modules, unless that would change how the app's own scripts in it are read. */
function writePackage(out: string, [script]: string[]): Problem[] {
  const file = join(out, 'package.json')
  if (!script) {
    if (!existsSync(file)) writeFiles([[file, PACKAGE]])
    return []
  }
  if (!holds(file, PACKAGE)) return []
  const message = `An earlier build wrote this file, and it also makes an ES module of ${script}.`
  return [{ severity: 'warning', code: 'FILE_EXISTS', file, message, fix: `Remove it, or ${OWN_FOLDER}` }]
}

interface OutputOptions {
  /** The files of earlier builds that stay. */
  kept?: string[]
  /** Whether the folder gets a package.json that says it holds ES modules. */
  marksModules?: boolean
}

function write(
  out: string,
  files: OutputFile[],
  { kept = [], marksModules = true }: OutputOptions,
): Problem[] {
  const earlier = readRecord(out)
  const paths = new Set(files.map(([path]) => path))
  const scripts = appScripts(out, new Set([...earlier, ...paths]))
  const replaced = files.filter(
    ([path, content]) =>
      !earlier.has(path) && existsSync(join(out, path)) && !holds(join(out, path), content),
  )
  const conflicts = [
    ...replaced.map(([path]) =>
      conflict(
        join(out, path),
        `The build would replace this file, which ${RECORD} does not list as its own.`,
      ),
    ),
    ...scripts
      .filter((script) => paths.has(rivalOf(script)))
      .map((script) =>
        conflict(join(out, script), `Imports of this file would find the built ${rivalOf(script)}.`),
      ),
  ]
  if (conflicts.length) throw new CatalogError(conflicts)

  // Recorded first, so that a build which is cut short still owns what it wrote.
  writeRecord(out, [...earlier, ...paths])
  const warnings = marksModules ? writePackage(out, scripts) : []
  if (!marksModules && earlier.has('manifest.json') && holds(join(out, 'package.json'), PACKAGE)) {
    // The folder was last built to be served, and that build wrote this file.
    remove(out, 'package.json')
  }
  writeFiles(files.map(([path, content]) => [join(out, path), content]))
  for (const path of kept) if (earlier.has(path)) paths.add(path)
  for (const path of earlier) if (!paths.has(path)) remove(out, path)
  writeRecord(out, paths)
  return warnings
}

/** Writes the files in order, and then removes an earlier build's, but for those `kept`. Returns warnings. */
export function writeOutput(out: string, files: OutputFile[], options: OutputOptions = {}): Problem[] {
  try {
    return write(out, files, options)
  } catch (error) {
    const refusal = REFUSALS[(error as NodeJS.ErrnoException).code ?? '']
    throw refusal ? invalidFile(out, ...refusal) : error
  }
}

import { existsSync, readdirSync, readFileSync, rmdirSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { CatalogError } from '../catalog-error.js'
import { holds, writeFile } from '../write-file.js'
import type { OutputFile } from './module-files.js'

/** Lists what builds wrote to a folder, a file a line. No other file there is replaced or removed. */
export const RECORD = '.intl-state-files'

function readRecord(out: string): Set<string> {
  const lines = existsSync(join(out, RECORD)) ? readFileSync(join(out, RECORD), 'utf8').split(/\r?\n/) : []
  return new Set(lines.filter((path) => path && !path.split(/[\\/]/).includes('..')))
}

function writeRecord(out: string, paths: Iterable<string>): void {
  writeFile(join(out, RECORD), `${[...new Set(paths)].sort().join('\n')}\n`)
}

function remove(out: string, path: string): void {
  rmSync(join(out, path), { force: true })
  for (let folder = dirname(path); folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(join(out, folder)) && !readdirSync(join(out, folder)).length) rmdirSync(join(out, folder))
  }
}

/** Writes the files in order, and then removes those that only an earlier build has. */
export function writeOutput(out: string, files: OutputFile[]): void {
  const earlier = readRecord(out)
  const foreign = files.filter(
    ([path, content]) =>
      !earlier.has(path) && existsSync(join(out, path)) && !holds(join(out, path), content),
  )
  if (foreign.length) {
    const message = `The build would replace this file, which ${RECORD} does not list as its own.`
    const fix = 'Remove it, or give --out a folder of its own.'
    throw new CatalogError(
      foreign.map(([path]) => ({
        severity: 'error',
        code: 'FILE_EXISTS',
        file: join(out, path),
        message,
        fix,
      })),
    )
  }
  const paths = new Set(files.map(([path]) => path))
  // Recorded first, so that a build which is cut short still owns what it wrote.
  writeRecord(out, [...earlier, ...paths])
  if (!existsSync(join(out, 'package.json'))) writeFile(join(out, 'package.json'), '{ "type": "module" }\n')
  for (const [path, content] of files) writeFile(join(out, path), content)
  for (const path of earlier) if (!paths.has(path)) remove(out, path)
  writeRecord(out, paths)
}

import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { CatalogError } from '../catalog-error.js'
import type { Problem } from '../problem.js'

function gitFiles(folder: string, ...args: string[]): string[] | undefined {
  const { status, stdout } = spawnSync('git', args, { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 30 })
  return status === 0 ? stdout.split('\0').map((path) => join(folder, path)) : undefined
}

/** Those of the files that git could not bring back. With no git, no repository or no commit, that is all. */
function uncommittedFiles(folder: string, files: string[]): string[] {
  const changed = gitFiles(folder, 'diff', 'HEAD', '--name-only', '--relative', '--no-renames', '-z')
  const committed = new Set(changed && gitFiles(folder, 'ls-files', '-z'))
  for (const file of changed ?? []) committed.delete(file)
  return files.filter((file) => !committed.has(file))
}

/** Throws unless git holds each of these files as it is. */
export function refuseUncommitted(folder: string, files: string[]): void {
  const message = 'The file would be rewritten, and git does not have it as it is.'
  const fix = 'Commit it first, or add --allow-dirty.'
  const problems = uncommittedFiles(folder, files).map((file): Problem => {
    return { severity: 'error', code: 'UNCOMMITTED_FILE', file, message, fix }
  })
  if (problems.length) throw new CatalogError(problems)
}

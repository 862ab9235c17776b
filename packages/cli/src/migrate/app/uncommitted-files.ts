import { spawnSync } from 'node:child_process'
import { join } from 'node:path'

function gitFiles(folder: string, ...args: string[]): string[] | undefined {
  const { status, stdout } = spawnSync('git', args, { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 30 })
  return status === 0 ? stdout.split('\0').map((path) => join(folder, path)) : undefined
}

/** Those of the files that git could not bring back. With no git, no repository or no commit, that is all. */
export function uncommittedFiles(folder: string, files: string[]): string[] {
  const changed = gitFiles(folder, 'diff', 'HEAD', '--name-only', '--relative', '--no-renames', '-z')
  const committed = new Set(changed && gitFiles(folder, 'ls-files', '-z'))
  for (const file of changed ?? []) committed.delete(file)
  return files.filter((file) => !committed.has(file))
}

import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { invalidFile } from '../catalog-error.js'

/** Whether `intl-state build` wrote this folder, whose modules hold every key. */
function isBuilt(folder: string): boolean {
  return ['manifest.json', 'manifest.js', 'manifest.d.ts'].every((name) => existsSync(join(folder, name)))
}

/** Lists an app's own files below a folder: not its dependencies, hidden files or built catalogs. */
export function sourceFiles(dir: string): string[] {
  if (!statSync(dir, { throwIfNoEntry: false })?.isDirectory()) {
    throw invalidFile(dir, 'There is no such folder.', "Give the folder that holds the app's code.")
  }
  const visited = new Set<string>()

  function list(folder: string): string[] {
    const real = realpathSync(folder)
    if (visited.has(real) || isBuilt(folder)) return []
    visited.add(real)
    const names = readdirSync(folder).filter((name) => !name.startsWith('.') && name !== 'node_modules')
    return names.sort().flatMap((name) => {
      const path = join(folder, name)
      const stats = statSync(path, { throwIfNoEntry: false })
      return stats?.isDirectory() ? list(path) : stats?.isFile() ? path : []
    })
  }
  return list(dir)
}

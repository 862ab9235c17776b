import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { invalidFile } from '../catalog-error.js'

/** Hidden folders that tools write. Some hold built code, which names every key or none. */
const WRITTEN_BY_TOOLS =
  /^\.(git|hg|svn|yarn|pnp.*|.*cache|vite|next|nuxt|output|svelte-kit|astro|angular|expo|turbo|nx|vercel|intl-state.*)$/

/** Whether `intl-state build` wrote this folder, whose modules hold every key. */
function isBuilt(folder: string): boolean {
  const has = (name: string): boolean => existsSync(join(folder, name))
  const isServed = ['manifest.json', 'manifest.js', 'manifest.d.ts'].every(has)
  return isServed || ['languages.js', 'languages.d.ts', 'load-all.js'].every(has)
}

/**
 * Lists an app's own files below a folder, without its dependencies and built catalogs. Hidden files, such as
 * those of `.storybook`, are listed only `withHidden`.
 */
export function sourceFiles(dir: string, { withHidden = false } = {}): string[] {
  if (!statSync(dir, { throwIfNoEntry: false })?.isDirectory()) {
    throw invalidFile(dir, 'There is no such folder.', "Give the folder that holds the app's code.")
  }
  const visited = new Set<string>()
  const isSkipped = (name: string): boolean =>
    name === 'node_modules' || (withHidden ? WRITTEN_BY_TOOLS.test(name) : name.startsWith('.'))

  function list(folder: string): string[] {
    const real = realpathSync(folder)
    if (visited.has(real) || isBuilt(folder)) return []
    visited.add(real)
    const names = readdirSync(folder).filter((name) => !isSkipped(name))
    return names.sort().flatMap((name) => {
      const path = join(folder, name)
      const stats = statSync(path, { throwIfNoEntry: false })
      return stats?.isDirectory() ? list(path) : stats?.isFile() ? path : []
    })
  }
  return list(dir)
}

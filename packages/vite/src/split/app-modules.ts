import { existsSync, readFileSync } from 'node:fs'
import { dirname, isAbsolute, join } from 'node:path'

const OWN_PACKAGE = /"name":\s*"@intl-state\/(core|mobx|redux|vite)"/
const READS_MESSAGES = /\b(useLang|useScope|withLang|selectLang|currentLang|findMessage)\b/

/** Makes the test of whether a module may name the app's keys. The library's own code can read any. */
export function createAppModuleTest(): (id: string, code: string) => boolean {
  const known = new Map<string, boolean>()

  function isOwn(folder: string): boolean {
    if (!known.has(folder)) {
      const manifest = join(folder, 'package.json')
      const isTop = dirname(folder) === folder
      known.set(
        folder,
        existsSync(manifest)
          ? OWN_PACKAGE.test(readFileSync(manifest, 'utf8'))
          : !isTop && isOwn(dirname(folder)),
      )
    }
    return known.get(folder)!
  }

  return (id, code) => {
    if (id.startsWith('\0')) return false
    // Any large dependency has names that are keys by chance, and takes long to read.
    if (id.includes('/node_modules/') && !READS_MESSAGES.test(code)) return false
    return !isAbsolute(id) || !isOwn(dirname(id))
  }
}

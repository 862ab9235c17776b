import { existsSync, readFileSync } from 'node:fs'
import { dirname, isAbsolute, join } from 'node:path'
import type { Rollup } from 'vite'

/** What is left of one module after tree shaking. */
export interface AppModule {
  id: string
  code: string
  /** The chunk that holds it. */
  fileName: string
}

const OWN_PACKAGE = /"name":\s*"@intl-state\/(core|mobx|redux|vite)"/
const READS_MESSAGES = /\b(useLang|useScope|withLang|selectLang|currentLang|findMessage)\b/

function isInLibrary(folder: string, known: Map<string, boolean>): boolean {
  if (!known.has(folder)) {
    const manifest = join(folder, 'package.json')
    const isTop = dirname(folder) === folder
    if (existsSync(manifest)) known.set(folder, OWN_PACKAGE.test(readFileSync(manifest, 'utf8')))
    else known.set(folder, !isTop && isInLibrary(dirname(folder), known))
  }
  return known.get(folder)!
}

/** The modules of these chunks that may name the app's keys. This library's own code names none. */
export function appModules(chunks: Rollup.RenderedChunk[]): AppModule[] {
  const known = new Map<string, boolean>()

  function mayNameKeys(id: string, code: string): boolean {
    if (id.startsWith('\0') || (isAbsolute(id) && isInLibrary(dirname(id), known))) return false
    // Any large dependency has names that are keys by chance, and takes long to read.
    return !id.includes('/node_modules/') || READS_MESSAGES.test(code)
  }

  return chunks.flatMap(({ fileName, modules }) =>
    Object.entries(modules).flatMap(([id, { code }]) =>
      code && mayNameKeys(id, code) ? { id, code, fileName } : [],
    ),
  )
}

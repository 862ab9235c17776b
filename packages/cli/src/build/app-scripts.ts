import { existsSync, readdirSync } from 'node:fs'
import { join, posix } from 'node:path'

const SCRIPT = /\.([cm]?[jt]sx?|vue|svelte)$/
// Another build's module, which a deploy copied here.
const HASHED_MODULE = /\.[\da-f]{10}\.js$/

/** The scripts in the output folder that no build wrote, as paths from it. */
export function appScripts(out: string, built: ReadonlySet<string>, folder = ''): string[] {
  if (!existsSync(join(out, folder))) return []
  return readdirSync(join(out, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = posix.join(folder, entry.name)
    if (entry.isDirectory()) return /^(\.|node_modules$)/.test(entry.name) ? [] : appScripts(out, built, path)
    return SCRIPT.test(path) && !HASHED_MODULE.test(path) && !built.has(path) ? [path] : []
  })
}

/** The built file that would answer to an import of this script: `./index` finds `index.js` before `index.ts`. */
export function rivalOf(script: string): string {
  return script.replace(/\.(tsx?|jsx)$/, '.js')
}

import { existsSync, readFileSync } from 'node:fs'
import { dirname, isAbsolute, join } from 'node:path'

const OWN_PACKAGE = /"name":\s*"@intl-state\/(core|mobx|redux|vite)"/
const READS_MESSAGES = /\b(useLang|useScope|withLang|selectLang|currentLang|findMessage)\b/
const HANDLES_LANGUAGES =
  /\b(useLang|LanguageMap|(lazy|remote)Languages|createLangSlice|LangStore)\b|\$languageMap/

/** Makes what tells which of the library's packages a module is in, as `core`, if it is in one. */
export function createOwnPackageFinder(): (id: string) => string | undefined {
  const known = new Map<string, string | undefined>()

  function packageOf(folder: string): string | undefined {
    if (!known.has(folder)) {
      const manifest = join(folder, 'package.json')
      const isTop = dirname(folder) === folder
      if (existsSync(manifest)) known.set(folder, OWN_PACKAGE.exec(readFileSync(manifest, 'utf8'))?.[1])
      else known.set(folder, isTop ? undefined : packageOf(dirname(folder)))
    }
    return known.get(folder)
  }

  return (id) => (isAbsolute(id) ? packageOf(dirname(id)) : undefined)
}

/** Whether a module from outside the library may name the app's keys. */
export function mayNameKeys(id: string, code: string): boolean {
  // Any large dependency has names that are keys by chance, and takes long to read.
  return !id.startsWith('\0') && (!id.includes('/node_modules/') || READS_MESSAGES.test(code))
}

/** Whether a module that names no keys may still make languages, or change the app's. */
export function mayHandleLanguages(code: string): boolean {
  return HANDLES_LANGUAGES.test(code)
}

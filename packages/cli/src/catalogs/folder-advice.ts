import { relative, resolve } from 'node:path'
import { readSettings } from '../settings.js'

/** What to do about a folder of language files that is not there, if package.json states one. */
export function folderAdvice(missing: string): string | undefined {
  const { dir } = readSettings(missing)
  if (!dir) return undefined
  return dir === resolve(missing)
    ? 'Create it, or correct "intlState.dir" in package.json.'
    : `Leave it out to use "intlState.dir" of package.json, which is ${relative('.', dir) || '.'}.`
}

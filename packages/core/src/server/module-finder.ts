import { decode } from '../detect/saved-format.js'
import { modulePath } from '../loader/manifest.js'
import { createMatcher, MAX_CODE_LENGTH } from '../root/match-language.js'
import type { BuiltFolder, BuiltModule } from './built-folder.js'

const MAX_PATH_LENGTH = 512

/** Makes a function that finds the module for `fr`, `FR_be.js` or `fr-BE/settings`. */
export function moduleFinder({ manifest, modules }: BuiltFolder): (path: string) => BuiltModule | undefined {
  const match = createMatcher(Object.keys(manifest.languages))
  return (path) => {
    const exact = modules.get(path)
    if (exact || path.length > MAX_PATH_LENGTH) return exact
    const [asked = '', ...rest] = decode(path).replace(/\.js$/, '').split('/')
    if (asked.length > MAX_CODE_LENGTH) return undefined
    return match(asked)
      .map((code) => modules.get(modulePath(code, rest.join('/'))))
      .find(Boolean)
  }
}

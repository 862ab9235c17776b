import { decode } from '../detect/saved-format.js'
import { modulePath } from '../loader/manifest.js'
import { createMatcher, MAX_CODE_LENGTH } from '../root/match/match-language.js'
import { HASHED_FILE, type BuiltFolder, type BuiltModule } from './built-folder.js'

const MAX_PATH_LENGTH = 512

export interface FoundModule {
  module: BuiltModule
  /** The URL has the hash of these very bytes, so it can never mean others. */
  isExact: boolean
}

/**
 * Makes a function that finds the module for `fr`, `FR_be.js` or `fr-BE/settings`: the one with the hash in
 * `?v=` if the folder has it, else the current one. `fr.<hash>.js` is that module or none, as on a static host.
 */
export function moduleFinder(
  folder: BuiltFolder,
): (target: string, query: string) => FoundModule | undefined {
  const match = createMatcher(Object.keys(folder.manifest.languages))

  function closest(path: string): BuiltModule | undefined {
    const [asked = '', ...rest] = path.split('/')
    if (asked.length > MAX_CODE_LENGTH) return undefined
    return match(asked)
      .map((code) => folder.current.get(modulePath(code, rest.join('/'))))
      .find(Boolean)
  }

  return (target, query) => {
    if (target.length > MAX_PATH_LENGTH) return undefined
    const name = decode(target)
    const path = folder.current.has(name) ? name : name.replace(/\.js$/, '')
    const file = !folder.current.has(path) && HASHED_FILE.exec(name)
    if (file) {
      const module = folder.exact(file[1]!, file[2]!)
      return module && { module, isExact: true }
    }
    const hash = /(?:^|&)v=([^&]*)/.exec(query)?.[1] ?? ''
    const current = folder.current.get(path) ?? closest(path)
    // By the path as asked first: a language that was removed has no current module, or only a relative's.
    const exact = folder.exact(path, hash) ?? (current && folder.exact(current.path, hash))
    const module = exact ?? current
    return module && { module, isExact: !!exact }
  }
}

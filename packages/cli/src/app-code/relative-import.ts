import { dirname } from 'node:path'
import { relativePath } from '../build/declaration-file.js'

/**
 * A relative import that has its extension, as Node's rules ask. An import from the built folder tells nothing of the
 * app's habit, since `init` always writes it with one.
 */
export const IMPORT_WITH_EXTENSION = /from ['"]\.\.?\/(?![^'"]*built-lang\/)[^'"]*\.js['"]/

/** How one of an app's scripts imports another. */
export function relativeImport(from: string, to: string, hasExtensions: boolean): string {
  const path = relativePath(dirname(from), to).replace(/^(?!\.\.\/)/, './')
  return hasExtensions ? path.replace(/\.tsx?$/, '.js') : path.replace(/\.[jt]sx?$/, '')
}

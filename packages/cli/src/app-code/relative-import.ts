import { dirname } from 'node:path'
import { relativePath } from '../build/declaration-file.js'

/** A relative import that has its extension, as Node's rules ask. */
export const IMPORT_WITH_EXTENSION = /from ['"]\.\.?\/[^'"]*\.js['"]/

/** How one of an app's scripts imports another. */
export function relativeImport(from: string, to: string, hasExtensions: boolean): string {
  const path = relativePath(dirname(from), to).replace(/^(?!\.\.\/)/, './')
  return hasExtensions ? path.replace(/\.tsx?$/, '.js') : path.replace(/\.[jt]sx?$/, '')
}

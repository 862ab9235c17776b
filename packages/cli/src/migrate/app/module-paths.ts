import { basename, dirname, join, relative, resolve, sep } from 'node:path'
import type { Sources } from './read-sources.js'

const EXTENSION = /\.([cm]?)[jt]sx?$/
const RELATIVE_IMPORT = /\bfrom\s*['"](\.[^'"]*)['"]/g

/** A module's path as an import may spell it: with no extension, and no `/index`. */
function moduleId(path: string): string {
  return resolve(path)
    .replace(EXTENSION, '')
    .replace(/[\\/]index$/, '')
}

/** A word that every import of the file has in it. */
export function moduleName(file: string): string {
  return basename(moduleId(file))
}

/** Whether an import names the file: by a relative path, or from the source folder, as in `@/i18n` and `src/i18n`. */
export function namesFile(specifier: string, importer: string, file: string, root: string): boolean {
  const paths = specifier.startsWith('.')
    ? [join(dirname(importer), specifier)]
    : [join(root, specifier.replace(/^([@~#]\/|[~#])/, '')), join(root, '..', specifier)]
  return paths.some((path) => moduleId(path) === moduleId(file))
}

/** Gives the function that writes a relative import, with the kind of extension that most of the app's have. */
export function importWriter({ texts }: Sources): (importer: string, file: string) => string {
  const written = [...texts.values()].flatMap((text) =>
    [...text.matchAll(RELATIVE_IMPORT)].map((found) => found[1]!),
  )
  const scripts = written.filter((path) => EXTENSION.test(path) || !/\.(json|s?css|svg|png)$/.test(path))
  const mostAre = (pattern: RegExp): boolean =>
    scripts.filter((path) => pattern.test(path)).length * 2 > scripts.length
  const extension = mostAre(/\.[cm]?js$/) ? '.$1js' : mostAre(EXTENSION) ? '$&' : ''
  return (importer, file) => {
    const path = relative(dirname(importer), file).split(sep).join('/').replace(EXTENSION, extension)
    return path.startsWith('../') ? path : `./${path}`
  }
}

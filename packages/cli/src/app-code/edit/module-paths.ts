import { basename, dirname, join, resolve } from 'node:path'

const EXTENSION = /\.[cm]?[jt]sx?$/

/** A module's path as an import may spell it: with no extension, and no `/index`. */
export function moduleId(path: string): string {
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

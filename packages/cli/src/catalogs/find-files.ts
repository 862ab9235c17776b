import { existsSync, lstatSync, readdirSync, readlinkSync, realpathSync, statSync } from 'node:fs'
import { extname, join } from 'node:path'
import { invalidFile } from '../catalog-error.js'
import { MAX_DEPTH } from '../limits.js'
import { folderAdvice } from './folder-advice.js'
import { looksLikeCode } from './language-codes.js'
import { locateLanguage } from './locate-language.js'

export interface ListedFile {
  file: string
  /** Its path within the folder, with slashes and no extension. */
  stem: string
  /** In lower case, with no dot. */
  extension: string
}

/** A file whose place says that it may be a catalog. */
export interface FoundFile {
  file: string
  /** The language, as the file or its folder spells it. */
  code: string
  /** `''` for a language's own catalog. */
  namespace: string
  isJson: boolean
}

export const JSON_EXTENSION = /^jsonc?$/
export const CATALOG_EXTENSION = /^(jsonc?|[cm]?[jt]s|[jt]sx)$/
const NEVER_A_CATALOG = /^[._~#]|^node_modules$|\.(d|test|spec|test-d|stories)\.\w+$/

// A folder that is not named like a language may be a whole app, so it gets only a glance.
const GLANCE_DEPTH = 3

/** `parents` holds the real paths above, so that a link back to one of them is not followed. */
function walk(folder: string, parents: string[], depth: number): string[][] {
  const real = realpathSync(folder)
  if (parents.includes(real) || !depth) return []
  if (parents.length > MAX_DEPTH) {
    throw invalidFile(folder, `Folders are nested over ${MAX_DEPTH} deep.`, 'Flatten them.')
  }
  const names = readdirSync(folder).filter((name) => !NEVER_A_CATALOG.test(name))
  return names.sort().flatMap((name) => {
    const path = join(folder, name)
    // A link that leads nowhere is listed, so that `listFiles` can judge it by its whole path.
    const stats = existsSync(path) ? statSync(path) : undefined
    if (!stats?.isDirectory()) return !stats || stats.isFile() ? [[name]] : []
    const inner =
      parents.length || looksLikeCode(name) ? walk(path, [...parents, real], depth - 1) : glance(path, real)
    return inner.map((rest) => [name, ...rest])
  })
}

function glance(folder: string, parent: string): string[][] {
  if (existsSync(join(folder, '.intl-state-files'))) return []
  try {
    return walk(folder, [parent], GLANCE_DEPTH)
  } catch {
    // It holds no catalog, so it need not be readable.
    return []
  }
}

export function listedFile(dir: string, path: string[]): ListedFile {
  const whole = path.join('/')
  const extension = extname(whole)
  const stem = whole.slice(0, whole.length - extension.length).normalize()
  return { file: join(dir, ...path), stem, extension: extension.slice(1).toLowerCase() }
}

/** Passing over a broken link would drop a language or a namespace in silence. Any other broken link is harmless. */
function refuseLostCatalog({ file, stem, extension }: ListedFile): void {
  const mayBeCatalog = (!extension || CATALOG_EXTENSION.test(extension)) && locateLanguage(stem)
  if (!mayBeCatalog || !lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) return
  const message = `It is a link to ${readlinkSync(file)}, which cannot be found.`
  throw invalidFile(file, message, 'Restore what it leads to, or remove the link.')
}

/** Lists the files of a folder, of any format, except those that are hidden or built. */
export function listFiles(dir: string, advise?: (missing: string) => string | undefined): ListedFile[] {
  if (!statSync(dir, { throwIfNoEntry: false })?.isDirectory()) {
    const fix = advise?.(dir) ?? 'Give the folder that holds the language files.'
    throw invalidFile(dir, 'There is no such folder.', fix)
  }
  return walk(dir, [], Infinity).flatMap((path) => {
    const listed = listedFile(dir, path)
    if (existsSync(listed.file)) return listed
    refuseLostCatalog(listed)
    return []
  })
}

/** Reads a file's place as `<code>` or `<code>/<namespace>`. */
export function foundFile({ file, stem, extension }: ListedFile): FoundFile {
  const [code, ...namespace] = stem.split('/')
  return { file, code: code!, namespace: namespace.join('/'), isJson: JSON_EXTENSION.test(extension) }
}

/** Lists the scripts and JSON files of a folder, and of its subfolders that are named like a language. */
export function findFiles(dir: string): FoundFile[] {
  return listFiles(dir, folderAdvice)
    .filter(({ extension }) => CATALOG_EXTENSION.test(extension))
    .map(foundFile)
    .filter(({ code, namespace }) => !namespace || looksLikeCode(code))
}

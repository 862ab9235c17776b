import { readdirSync, realpathSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { invalidFile } from '../catalog-error.js'
import { MAX_DEPTH } from '../limits.js'
import { looksLikeCode } from './language-codes.js'

/** A file whose place says that it may be a catalog. */
export interface FoundFile {
  file: string
  /** The language, as the file or its folder spells it. */
  code: string
  /** `''` for a language's own catalog. */
  namespace: string
  isJson: boolean
}

const EXTENSION = /\.(jsonc?|[cm]?[jt]s|[jt]sx)$/i
const NEVER_A_CATALOG = /^[._~#]|^node_modules$|\.(d|test|spec|test-d|stories)\.\w+$/

/** `parents` holds the real paths above, so that a link back to one of them is not followed. */
function listFiles(folder: string, parents: string[]): string[][] {
  const real = realpathSync(folder)
  if (parents.includes(real)) return []
  if (parents.length > MAX_DEPTH) {
    throw invalidFile(folder, `Folders are nested over ${MAX_DEPTH} deep.`, 'Flatten them.')
  }
  const names = readdirSync(folder).filter((name) => !NEVER_A_CATALOG.test(name))
  return names.sort().flatMap((name) => {
    const stats = statSync(join(folder, name), { throwIfNoEntry: false })
    if (!stats?.isDirectory()) return stats?.isFile() && EXTENSION.test(name) ? [[name]] : []
    if (!parents.length && !looksLikeCode(name)) return []
    return listFiles(join(folder, name), [...parents, real]).map((path) => [name, ...path])
  })
}

/** Lists the scripts and JSON files of a folder, and of its subfolders that are named like a language. */
export function findFiles(dir: string): FoundFile[] {
  if (!statSync(dir, { throwIfNoEntry: false })?.isDirectory()) {
    throw invalidFile(dir, 'There is no such folder.', 'Give the folder that holds the language files.')
  }
  return listFiles(dir, []).map((path) => {
    const [code, ...namespace] = path.join('/').replace(EXTENSION, '').normalize().split('/')
    const file = join(dir, ...path)
    return { file, code: code!, namespace: namespace.join('/'), isJson: /\.jsonc?$/i.test(file) }
  })
}

import { readdirSync, realpathSync, statSync } from 'node:fs'
import { extname, join } from 'node:path'
import { CatalogError, invalidFile } from '../../catalog-error.js'
import { isInside } from '../../is-inside.js'
import type { Problem } from '../../problem.js'
import { otherFormat } from '../../catalogs/other-formats.js'
import { readerOf } from '../formats/formats.js'

// What systems, editors and archivers leave beside a file.
const LITTER = /^[.~#]|^(__MACOSX|node_modules|Thumbs\.db|desktop\.ini)$/
const FORMATS = 'JSON, XLIFF, PO, XLSX or CSV'

/** `seen` holds the real paths of folders, so that a link to one of them is not followed. */
function walk(folder: string, seen: Set<string>): string[] {
  const real = realpathSync(folder)
  if (seen.has(real)) return []
  seen.add(real)
  const names = readdirSync(folder).filter((name) => !LITTER.test(name))
  return names.sort().flatMap((name) => {
    const path = join(folder, name)
    const stats = statSync(path, { throwIfNoEntry: false })
    return stats?.isDirectory() ? walk(path, seen) : stats?.isFile() ? path : []
  })
}

function notRead(file: string): Problem | undefined {
  const extension = extname(file).slice(1).toLowerCase()
  const format = otherFormat(extension)
  if (!format) return undefined
  // The advice for a file among the catalogs fits here only where it is about this command.
  const fix = /^(pot|mo|zip)$/.test(extension) ? format.fix : `Have it saved as ${FORMATS}, with ICU text.`
  return { severity: 'warning', code: 'IGNORED_FILE', file, message: format.message, fix }
}

/** Sorts what is at `dir`, a folder or one file, into what can be read, other formats, and the rest. */
export function listReturned(
  dir: string,
  into: string,
): { files: string[]; problems: Problem[]; ignored: string[] } {
  const stats = statSync(dir, { throwIfNoEntry: false })
  if (!stats)
    throw invalidFile(dir, 'There is no such folder or file.', 'Give what the translators sent back.')
  if (isInside(realpathSync(dir), realpathSync(into))) {
    const fix = "Give the folder of the translators' files alone, or one of those files."
    throw invalidFile(dir, 'This holds the catalogs themselves.', fix)
  }
  const all = stats.isDirectory() ? walk(dir, new Set()) : [dir]
  const files = all.filter(readerOf)
  const others = all.filter((file) => !readerOf(file))
  const problems = others.flatMap((file) => notRead(file) ?? [])
  if (!files.length) {
    const none = invalidFile(
      dir,
      `There is no ${FORMATS} file here.`,
      'Their names end in .json, .xlf, .po, .xlsx or .csv.',
    )
    throw new CatalogError([...problems, ...none.problems])
  }
  return { files, problems, ignored: others.filter((file) => !notRead(file)) }
}

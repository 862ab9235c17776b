import type MagicString from 'magic-string'
import type { Name } from './runtime/split.js'
import type { SplitBuild } from './split-build.js'
import { NAMES_MARK, SPLIT_MARK } from './split-entry-code.js'

/** An expression for the `Page` of one build. Its chunks are not lowered again, so the syntax is old. */
export function pageCode(buildId: string): string {
  const page = `globalThis.intlState_${buildId}`
  return `(${page} || (${page} = []))`
}

/** Completes `virtual:intl-state`, if this chunk has it. `folder` leads from the chunk to the pieces. */
export function fillMarks(
  edited: MagicString,
  folder: string,
  { id, unsplit, incomplete, sole }: SplitBuild,
): void {
  const fields = [
    `page: ${pageCode(id)}`,
    `folder: new URL(${JSON.stringify(`${folder}/`)}, import.meta.url).href`,
    `unsplit: ${JSON.stringify(unsplit)}`,
    `incomplete: ${JSON.stringify(incomplete)}`,
  ]
  edited.replace(SPLIT_MARK, () => `{ ${fields.join(', ')} }`)
  edited.replace(NAMES_MARK, `${sole.some((paths) => paths.length)}`)
}

/** Makes the build's chunk `at` give its `Names`, before any of its code can read one of those keys. */
export function addNames(edited: MagicString, at: number, { id, chunks, sole }: SplitBuild): void {
  const names = sole[at]!.map((path): Name => (path.some((key) => key.includes('.')) ? path : path.join('.')))
  if (!names.length) return
  const { isEntry, firstUser } = chunks[at]!
  // Gzip looks back 32 kB, and an entry's frameworks would stand between the names and their call sites.
  const place = isEntry ? edited.original.indexOf(`\n${firstUser}`) + 1 : 0
  edited.appendLeft(place, `;${pageCode(id)}.push(${JSON.stringify([at, names])});\n`)
}

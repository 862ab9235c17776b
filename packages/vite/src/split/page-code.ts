import type MagicString from 'magic-string'
import type { Name } from './runtime/split.js'
import type { SplitBuild } from './split-build.js'

/** An expression for the `Page` of one build. Its chunks are not lowered again, so the syntax is old. */
export function pageCode(buildId: string): string {
  const page = `globalThis.intlState_${buildId}`
  return `(${page} || (${page} = []))`
}

/** Makes a chunk give its `Names`, before any of its code can read one of those keys. */
export function addNames(edited: MagicString, fileName: string, { id, chunks, sole }: SplitBuild): void {
  const at = chunks.findIndex((chunk) => chunk.fileName === fileName)
  const names = sole[at]!.map((path): Name => (path.some((key) => key.includes('.')) ? path : path.join('.')))
  if (!names.length) return
  const { isEntry, firstUser } = chunks[at]!
  // Gzip looks back 32 kB, and an entry's frameworks would stand between the names and their call sites.
  const place = isEntry ? edited.original.indexOf(`\n${firstUser}`) + 1 : 0
  edited.appendLeft(place, `;${pageCode(id)}.push(${JSON.stringify([at, names])});\n`)
}

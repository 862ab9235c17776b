import type MagicString from 'magic-string'
import type { SplitBuild } from './split-build.js'
import { SPLIT_MARK } from './split-entry-code.js'

/** An expression for the `Page` of one build. It avoids `??=`, since nothing lowers a chunk's syntax after this. */
export function pageCode(buildId: string): string {
  const page = `globalThis.intlState_${buildId}`
  return `(${page} || (${page} = {}))`
}

/** Completes `virtual:intl-state`, if this chunk has it. `assets` leads from the chunk to the assets' folder. */
export function fillMark(
  edited: MagicString,
  assets: string,
  { id, hashes, unsplit, incomplete }: SplitBuild,
): void {
  const fields = [
    `page: ${pageCode(id)}`,
    `assets: new URL(${JSON.stringify(`${assets || '.'}/`)}, import.meta.url).href`,
    `hashes: ${JSON.stringify(hashes)}`,
    `unsplit: ${JSON.stringify(unsplit)}`,
    `incomplete: ${JSON.stringify(incomplete)}`,
  ]
  edited.replace(SPLIT_MARK, () => `{ ${fields.join(', ')} }`)
}

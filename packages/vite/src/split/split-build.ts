import { createHash } from 'node:crypto'
import { indexKeys, type KeyIndex } from '@intl-state/cli/internal/analysis'
import { fillGaps, keptIn } from '@intl-state/cli/internal/build'
import type { Rollup } from 'vite'
import type { Project } from '../project.js'
import { findNeeds, type ModuleReach } from './find-needs.js'
import { keptNeeds } from './kept-needs.js'
import { canSplit, pieceFiles } from './piece-files.js'
import { planPieces, type CodeChunk, type Plan } from './plan-pieces.js'
import { PRELOAD_FILE, preloadScript } from './preload-script.js'
import { soleKeys } from './sole-keys.js'

/** How one output of the bundler is split. */
export interface SplitBuild extends Plan {
  /** A hash of the pieces. */
  id: string
  /** The pieces' code, by the names of their files. */
  files: Map<string, string>
  chunks: CodeChunk[]
  /** For each of those, the keys that it names for the pieces. */
  sole: string[][][]
  /** The languages that have pieces, and those that have none. */
  codes: string[]
  unsplit: string[]
  reaches: ModuleReach[]
  /** Of the default's own catalog. A namespace is a download of its own, and stays whole. */
  index: KeyIndex
}

export async function splitBuild(
  project: Project,
  rendered: Rollup.RenderedChunk[],
  warn: (text: string) => void,
): Promise<SplitBuild> {
  const { options, keep } = project
  const { languages, chunks } = await project.read()
  const base = languages[0]!
  const index = indexKeys({
    ...base,
    catalogs: new Map([...base.catalogs].filter(([namespace]) => !namespace)),
  })
  const everyKey = indexKeys(base)
  const found = await findNeeds(rendered, everyKey, !!keep, project.root)
  const kept = keptNeeds(keep ?? [], everyKey, warn)
  const plan = planPieces(found.chunks, kept, index)
  const sole = soleKeys(found.chunks, kept, keptIn(base, ''))
  const files = pieceFiles(options.fillGaps ? fillGaps(languages) : languages, plan.pieces, sole, index)
  const codes = languages.filter(canSplit).map(({ code }) => code)
  const own = chunks.filter(({ namespace }) => !namespace)
  const unsplit = own.map(({ code }) => code).filter((code) => !codes.includes(code))
  if (options.preload !== false && canSplit(base)) {
    files.set(PRELOAD_FILE, preloadScript(own.filter(({ code }) => codes.includes(code))))
  }
  const hash = createHash('sha256')
  for (const [name, code] of files) hash.update(name).update(code)
  const reaches = found.reaches.filter(({ prefix }) => index.startingWith(prefix).length)
  const id = hash.digest('hex').slice(0, 10)
  return { ...plan, id, files, chunks: found.chunks, sole, codes, unsplit, reaches, index }
}

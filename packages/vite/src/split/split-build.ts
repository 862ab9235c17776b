import { createHash } from 'node:crypto'
import { indexKeys, type KeyIndex } from '@intl-state/cli/internal/analysis'
import { fillGaps } from '@intl-state/cli/internal/build'
import type { Rollup } from 'vite'
import type { Project } from '../project.js'
import { findNeeds, type ModuleReach } from './find-needs.js'
import { keptNeeds } from './kept-needs.js'
import { canSplit, pieceFiles } from './piece-files.js'
import { planPieces, type Plan } from './plan-pieces.js'

/** How one output of the bundler is split. */
export interface SplitBuild extends Plan {
  /** A hash of the pieces. */
  id: string
  /** The pieces' code, by the names of their files. */
  files: Map<string, string>
  /** The languages that have no pieces. */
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
  const { options } = project
  const { languages, chunks } = await project.read()
  const base = languages[0]!
  const index = indexKeys({ ...base, catalogs: new Map([...base.catalogs].filter(([namespace]) => !namespace)) })
  const everyKey = indexKeys(base)
  const found = await findNeeds(rendered, everyKey, !!options.keep)
  const plan = planPieces(found.chunks, keptNeeds(options.keep ?? [], everyKey, warn), index)
  const files = pieceFiles(options.fillGaps ? fillGaps(languages) : languages, plan.pieces, index)
  const split = languages.filter(canSplit).map(({ code }) => code)
  const unsplit = [...new Set(chunks.map(({ code }) => code))].filter((code) => !split.includes(code))
  const hash = createHash('sha256')
  for (const [name, code] of files) hash.update(name).update(code)
  return { ...plan, id: hash.digest('hex').slice(0, 10), files, unsplit, reaches: found.reaches.filter(({ prefix }) => index.startingWith(prefix).length), index }
}

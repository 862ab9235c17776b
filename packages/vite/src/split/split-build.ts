import { indexKeys, type KeyIndex } from '@intl-state/cli/internal/analysis'
import type { Rollup } from 'vite'
import type { Project } from '../project.js'
import { findNeeds, type Found } from './needs/find-needs.js'
import { hashOf } from './pieces/hash-of.js'
import { keptNeeds } from './needs/kept-needs.js'
import { pieceFiles, splitChunks, type PieceFiles } from './pieces/piece-files.js'
import { planPieces, type Plan } from './pieces/plan-pieces.js'
import { preloadScript } from './page/preload-script.js'

/** How one output of the bundler is split. */
export interface SplitBuild extends Found, Plan, PieceFiles {
  /** A hash of the keys in each piece. A chunk of another deploy can use this page's pieces only if it has the same. */
  id: string
  /** The languages that have no pieces. */
  unsplit: string[]
  /** The languages that have pieces, and lack some messages. */
  incomplete: string[]
  /** The path of the script that fetches the shell's piece early, if there is one. It is among `files`. */
  preloadFile?: string
  /** The keys of the default's own catalog. A namespace is a download of its own, and stays whole. */
  index: KeyIndex
}

export async function splitBuild(
  project: Project,
  rendered: Rollup.RenderedChunk[],
  warn: (text: string) => void,
): Promise<SplitBuild> {
  const { options, keep } = project
  const catalogs = await project.read()
  const base = catalogs.languages[0]!
  const index = indexKeys({
    ...base,
    catalogs: new Map([...base.catalogs].filter(([namespace]) => !namespace)),
  })
  const everyKey = indexKeys(base)
  const split = splitChunks(catalogs)
  const codes = split.map(({ code }) => code)
  const incomplete = split.flatMap(({ code, complete }) => (complete ? [] : code))
  const unsplit = catalogs.chunks.flatMap(({ code, namespace }) =>
    namespace || codes.includes(code) ? [] : code,
  )

  const found = await findNeeds(rendered, everyKey, !!keep, project.root)
  const reaches = found.reaches.filter(({ prefix }) => index.startingWith(prefix).length)
  const plan = planPieces(split.length ? found.chunks : [], keptNeeds(keep ?? [], everyKey, warn), index)
  const id = hashOf(plan.pieces.map(({ keys, prefixes }) => [[...keys], [...prefixes]]))
  const { files, hashes } = pieceFiles(catalogs.shipped, plan.pieces, index)
  const build: SplitBuild = { ...found, ...plan, reaches, id, files, hashes, unsplit, incomplete, index }

  if (options.preload !== false && split.length) {
    const script = preloadScript(split, hashes)
    build.preloadFile = `messages-${hashOf(script)}/preload.js`
    files.set(build.preloadFile, script)
  }
  return build
}

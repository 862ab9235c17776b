import { createHash } from 'node:crypto'
import { indexKeys, type KeyIndex } from '@intl-state/cli/internal/analysis'
import { keptIn } from '@intl-state/cli/internal/build'
import type { Rollup } from 'vite'
import type { Project } from '../project.js'
import { findNeeds, type ModuleReach } from './find-needs.js'
import { keptNeeds } from './kept-needs.js'
import { canSplit, pieceFiles, splitChunks } from './piece-files.js'
import { planPieces, type CodeChunk, type Plan } from './plan-pieces.js'
import { PRELOAD_FILE, preloadScript } from './preload-script.js'
import { readModules, type ModuleFacts } from './read-modules.js'
import { createMessageTest, SHORT_KEYS_FILE, shortKeys, shortKeysJson, type ShortKeys } from './short-keys.js'
import { soleKeys } from './sole-keys.js'
import { whyNotShort } from './why-not-short.js'

/** How one output of the bundler is split. */
export interface SplitBuild extends Plan {
  /** A hash of the pieces. */
  id: string
  /** The pieces' code, by the names of their files. */
  files: Map<string, string>
  chunks: CodeChunk[]
  /** For each of those, its modules, and the keys that it names for the pieces. */
  modulesOf: ModuleFacts[][]
  sole: string[][][]
  short: ShortKeys
  /** Why no key may be short, if none may. */
  whyLong: string | undefined
  /** The languages that have pieces, and those that have none. */
  codes: string[]
  unsplit: string[]
  /** Those of the first that lack some messages. */
  incomplete: string[]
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
  const catalogs = await project.read()
  const base = catalogs.languages[0]!
  const index = indexKeys({
    ...base,
    catalogs: new Map([...base.catalogs].filter(([namespace]) => !namespace)),
  })
  const everyKey = indexKeys(base)
  const defaults = keptIn(base, '')
  const split = splitChunks(catalogs)
  const codes = split.map(({ code }) => code)
  const incomplete = split.flatMap(({ code, complete }) => (complete ? [] : code))
  const unsplit = catalogs.chunks.flatMap(({ code, namespace }) =>
    namespace || codes.includes(code) ? [] : code,
  )

  const modulesOf = await readModules(rendered, everyKey, createMessageTest(defaults))
  const { chunks, ...found } = findNeeds(rendered, modulesOf, !!keep, project.root)
  const kept = keptNeeds(keep ?? [], everyKey, warn)
  const plan = planPieces(chunks, kept, index)
  const whyLong = whyNotShort(project, rendered, modulesOf.flat(), unsplit, everyKey)
  const short: ShortKeys = whyLong ? new Map() : shortKeys(modulesOf, found.reaches, kept, defaults)
  const sole = soleKeys(chunks, kept, short, defaults)

  const files = pieceFiles(catalogs.shipped, plan.pieces, sole, short, index)
  if (options.preload !== false && canSplit(base)) files.set(PRELOAD_FILE, preloadScript(split))
  if (short.size) files.set(SHORT_KEYS_FILE, shortKeysJson(short))
  const hash = createHash('sha256')
  for (const [name, code] of files) hash.update(name).update(code)
  const reaches = found.reaches.filter(({ prefix }) => index.startingWith(prefix).length)
  const id = hash.digest('hex').slice(0, 10)
  return {
    ...plan,
    id,
    files,
    chunks,
    modulesOf,
    sole,
    short,
    whyLong,
    codes,
    unsplit,
    incomplete,
    reaches,
    index,
  }
}

import { joinKey, type KeyIndex } from '@intl-state/cli/internal/analysis'
import { keptIn, type Chunk, type ReviewedLanguage } from '@intl-state/cli/internal/build'
import type { Catalogs } from '../project.js'
import { createLeafCode } from './leaf-code.js'
import type { Needs } from './needs.js'
import { pieceWriter, wholeCode } from './piece-code.js'
import { pieceFile, WHOLE } from './runtime/split.js'
import { selectMessages } from './select-messages.js'
import type { ShortKeys } from './short-keys.js'

/** A script's messages may share its variables, so it cannot be cut. */
export function canSplit({ catalogs }: ReviewedLanguage): boolean {
  return !catalogs.get('')?.script
}

/** The catalogs that are cut into pieces. */
export function splitChunks({ languages, chunks }: Catalogs): Chunk[] {
  const codes = languages.filter(canSplit).map(({ code }) => code)
  return chunks.filter(({ code, namespace }) => !namespace && codes.includes(code))
}

/** The code of each piece in each language, by its file's name. The default language comes first. */
export function pieceFiles(
  languages: ReviewedLanguage[],
  pieces: Needs[],
  sole: string[][][],
  shortKeys: ShortKeys,
  index: KeyIndex,
): Map<string, string> {
  const base = languages[0]!
  const defaults = keptIn(base, '')
  const writers = pieces.map(({ keys, prefixes }) => {
    const named = new Set([...keys].filter((key) => !shortKeys.has(key)))
    const contents = {
      selected: selectMessages(defaults, { keys: named, prefixes }, index),
      prefixes: [...prefixes].sort(),
      // The same chunks import all of one chunk's keys, so a piece has them all or none.
      unnamed: [...sole.entries()].filter(([, [first]]) => first && keys.has(first.reduce(joinKey))),
      short: [...keys].flatMap((key) => shortKeys.get(key) ?? []).sort((a, b) => a.id - b.id),
    }
    return pieceWriter(contents, canSplit(base) ? defaults : undefined)
  })
  const files = new Map<string, string>()
  for (const language of languages.filter(canSplit)) {
    const own = keptIn(language, '')
    const leafCode = createLeafCode()
    for (const [piece, write] of writers.entries())
      files.set(pieceFile(language.code, piece), write(own, leafCode))
    files.set(pieceFile(language.code, WHOLE), wholeCode(own, [...shortKeys.values()], leafCode))
  }
  return files
}

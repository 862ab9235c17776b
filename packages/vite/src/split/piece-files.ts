import { joinKey, type KeyIndex } from '@intl-state/cli/internal/analysis'
import { keptIn, type ReviewedLanguage } from '@intl-state/cli/internal/build'
import type { Needs } from './needs.js'
import { pieceWriter } from './piece-code.js'
import { pieceFile } from './runtime/split.js'
import { selectMessages } from './select-messages.js'

/** A script's messages may share its variables, so it cannot be cut. */
export function canSplit({ catalogs }: ReviewedLanguage): boolean {
  return !catalogs.get('')?.script
}

/** The code of each piece in each language, by its file's name. The default language comes first. */
export function pieceFiles(
  languages: ReviewedLanguage[],
  pieces: Needs[],
  sole: string[][][],
  index: KeyIndex,
): Map<string, string> {
  const base = languages[0]!
  const files = new Map<string, string>()
  for (const [piece, needs] of pieces.entries()) {
    const selected = selectMessages(keptIn(base, ''), needs, index)
    // The same chunks import all of one chunk's keys, so a piece has them all or none.
    const unnamed = [...sole.entries()].filter(
      ([, [first]]) => first && needs.keys.has(first.reduce(joinKey)),
    )
    const write = pieceWriter(selected, [...needs.prefixes].sort(), unnamed, canSplit(base))
    for (const language of languages.filter(canSplit)) {
      files.set(pieceFile(language.code, piece), write(keptIn(language, '')))
    }
  }
  return files
}

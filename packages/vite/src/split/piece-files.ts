import type { KeyIndex } from '@intl-state/cli/internal/analysis'
import { keptIn, type ReviewedLanguage } from '@intl-state/cli/internal/build'
import type { Needs } from './needs.js'
import { pieceCode, selectMessages } from './piece-code.js'
import { pieceFile } from './runtime/split.js'

/** A script's messages may share its variables, so it cannot be cut. */
export function canSplit({ catalogs }: ReviewedLanguage): boolean {
  return !catalogs.get('')?.script
}

/** The code of each piece in each language, by its file's name. The default language comes first. */
export function pieceFiles(languages: ReviewedLanguage[], pieces: Needs[], index: KeyIndex): Map<string, string> {
  const base = languages[0]!
  const files = new Map<string, string>()
  for (const [piece, needs] of pieces.entries()) {
    const selected = selectMessages(keptIn(base, ''), needs, index)
    for (const language of languages.filter(canSplit)) {
      files.set(pieceFile(language.code, piece), pieceCode(selected, keptIn(language, ''), needs, canSplit(base)))
    }
  }
  return files
}

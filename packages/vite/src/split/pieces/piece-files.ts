import { joinKey, type KeyIndex } from '@intl-state/cli/internal/analysis'
import { keptIn, mapTree, type Chunk, type ReviewedLanguage } from '@intl-state/cli/internal/build'
import type { Catalogs } from '../../project.js'
import { hashOf } from './hash-of.js'
import { namesIn, type Needs } from '../needs/needs.js'
import { pieceCode, type Contents } from './piece-code.js'
import { pieceFile, WHOLE, type Hashes } from '../runtime/split.js'

export interface PieceFiles {
  /** The code of each piece in each language, by its path in the assets' folder. */
  files: Map<string, string>
  hashes: Hashes
}

/**
 * The languages that are cut into pieces, the default first. A script's messages may share its variables, so a
 * script cannot be cut. If the default language is a script, no language is cut: a page would need that script
 * whole for its gaps, and would then show a missed key in the default language without noticing.
 */
function splitLanguages(languages: ReviewedLanguage[]): ReviewedLanguage[] {
  const isJson = ({ catalogs }: ReviewedLanguage): boolean => !catalogs.get('')?.script
  return isJson(languages[0]!) ? languages.filter(isJson) : []
}

/** The catalogs that are cut into pieces. */
export function splitChunks({ languages, chunks }: Catalogs): Chunk[] {
  const codes = splitLanguages(languages).map(({ code }) => code)
  return chunks.filter(({ code, namespace }) => !namespace && codes.includes(code))
}

/** Writes each piece in each language, and each language whole. The default language comes first in `languages`. */
export function pieceFiles(languages: ReviewedLanguage[], pieces: Needs[], index: KeyIndex): PieceFiles {
  const base = languages[0]!
  const contents = pieces.map((needs): Contents => {
    const names = namesIn(needs, index)
    const selected = mapTree(keptIn(base, ''), (message, path) =>
      names.has(path.reduce(joinKey)) ? message : undefined,
    )
    return { selected, prefixes: [...needs.prefixes].sort() }
  })

  const files = new Map<string, string>()
  const hashes: Hashes = {}
  for (const language of splitLanguages(languages)) {
    const { code } = language
    const own = keptIn(language, '')
    const whole = pieceCode({ selected: own, prefixes: [] }, own)
    const parts = contents.map((content) => pieceCode(content, own))
    hashes[code] = hashOf([whole, parts])
    files.set(pieceFile(hashes, code, WHOLE), whole)
    for (const [piece, part] of parts.entries()) files.set(pieceFile(hashes, code, piece), part)
  }
  return { files, hashes }
}

import type { Group } from '../../catalogs/tree.js'
import type { Finding } from '../../problem.js'

/** A message on its way to a translator. */
export interface Unit {
  id: string
  /** The default language's text, as ICU. */
  source: string
  /** `''` if there is none yet. */
  translation: string
  /** Set when the translation is only a start, and a translator must look at it. */
  isFuzzy: boolean
  /** Set when it is fuzzy, or when neither the language nor a more general one has a translation. */
  needsWork: boolean
  /** The earlier source that an out-of-date translation was made from. */
  madeFrom?: string
  notes: string[]
}

/** What one translator is given. */
export interface Handoff {
  sourceLanguage: string
  language: string
  units: Unit[]
}

export type Reason = Pick<Finding, 'message' | 'fix'>

/** A message on its way back. */
export interface Entry {
  /** Its keys, or its whole id as one. Absent where the file knows it by its source text alone. */
  path?: string[]
  /** Where the file says that an entry with no path is used. Some tools write its key there. */
  references?: string[]
  /** The file that a tool took it from, which may name its namespace. */
  origin?: string
  /** The text that it was translated from, where the file has it. Other systems may put the key here. */
  source?: string
  /** Set when `export` wrote the file, so `source` is the text even where it equals the key. */
  isFromExport?: boolean
  notes?: string
  text: string
  line?: number
  isFuzzy?: boolean
  /** Set when only some of its sentences are translated. */
  isPartial?: boolean
  /** The language that the file declares for it. */
  language?: string
  /** The language that the text itself is marked with. */
  textLanguage?: string
  /** Why its text cannot be taken. */
  fault?: Reason
  /** Why someone should look at its text, if that is taken. */
  doubt?: Reason
  /** Set for a cell of a sheet. */
  cell?: Cell
}

export interface Cell {
  /** The fingerprints of what the cell and its row's source held when they were exported, if the row has them. */
  exported?: { text: string; source: string }
  /** How the file may have harmed the text. CSV loses the types of cells, and a code page loses characters too. */
  savedAs: 'xlsx' | 'csv' | 'code page'
}

/** What a reader may need to know of the project. */
export interface Reading {
  /** The default language's catalog for the file. */
  model?: Group
  /** The default language comes first. */
  languages: readonly { code: string }[]
  /** Hears of each part of the file that is not read, such as a column that someone added. */
  skip?(part: string): void
}

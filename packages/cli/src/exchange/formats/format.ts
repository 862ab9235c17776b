/** A message on its way to a translator. */
export interface Unit {
  id: string
  /** The default language's text, as ICU. */
  source: string
  /** `''` if there is none yet. */
  translation: string
  /** Set when the translation is only a start, and a translator must look at it. */
  isFuzzy: boolean
  notes: string[]
}

/** What one translator is given. */
export interface Handoff {
  sourceLanguage: string
  language: string
  units: Unit[]
}

/** A message on its way back. */
export interface Entry {
  /** Its keys, or its whole id as one. Absent where the file knows it by its source text alone. */
  path?: string[]
  /** The text that it was translated from, where the file has it. */
  source?: string
  text: string
  line?: number
  isFuzzy?: boolean
  /** The language that the file declares for it. */
  language?: string
  /** Why its text cannot be taken. */
  fault?: { message: string; fix: string }
}

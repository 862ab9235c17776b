import type { ReviewedLanguage } from '../../check/review-languages.js'
import type { Finding } from '../../problem.js'
import type { Reason } from '../formats/format.js'

/** What a merge judges an entry against. */
export interface Target {
  base: ReviewedLanguage
  /** Absent for a language that has no files yet. */
  language?: ReviewedLanguage
  keepSame?: boolean
  includeDefault?: boolean
  /** The new texts of the default language that this merge takes, by id. */
  corrections: Map<string, string>
}

export interface Verdict {
  outcome: 'taken' | 'unchanged' | 'untranslated' | 'left'
  findings: Finding[]
  /** The catalog's translation. */
  before?: string
  /** The source that it was translated from. Of an unchanged one, it is set only if a translator has confirmed it. */
  madeFrom?: string
}

export function left(message: string, fix: string, rest?: Partial<Finding>): Verdict {
  return { outcome: 'left', findings: [{ severity: 'warning', code: 'NOT_MERGED', message, fix, ...rest }] }
}

export function review({ message, fix }: Reason): Finding {
  return { severity: 'warning', code: 'REVIEW', message, fix }
}

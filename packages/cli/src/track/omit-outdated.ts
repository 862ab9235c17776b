import { join } from 'node:path'
import type { ReviewedLanguage } from '../check/review-languages.js'
import { mapTree } from '../catalogs/tree.js'
import type { Problem } from '../problem.js'
import { compareWithRecord, type Outdated } from './compare-with-record.js'
import { sourceChanged } from './record-problems.js'
import { hasRecord, RECORD_FOLDER } from './record.js'

export interface OutdatedOptions {
  /** Leaves out each translation whose source has changed since `track` recorded it, so that it falls back. */
  omitOutdated?: boolean
}

function without(language: ReviewedLanguage, outdated: Outdated[]): ReviewedLanguage {
  if (!outdated.length) return language
  const messages = new Set(outdated.map(({ message }) => message))
  const catalogs = new Map(language.catalogs)
  for (const [namespace, catalog] of catalogs) {
    const paths = outdated.flatMap(({ source }) => (source.namespace === namespace ? [source.path] : []))
    if (!paths.length) continue
    const kept = mapTree(catalog.kept, (message) => (messages.has(message) ? undefined : message))
    catalogs.set(namespace, { ...catalog, kept, omitted: [...catalog.omitted, ...paths] })
  }
  const problems = outdated.map((translation) => sourceChanged(language, translation))
  return { ...language, catalogs, problems: [...language.problems, ...problems] }
}

function noRecord(dir: string): Problem {
  return {
    severity: 'warning',
    code: 'NOT_RECORDED',
    file: join(dir, RECORD_FOLDER),
    message: 'There is no record of sources, so no out-of-date translation could be left out.',
    fix: 'Run "intl-state track", and commit the record.',
  }
}

/** Copies the languages without their out-of-date translations, and with a warning for each of those. */
export function omitOutdated(dir: string, languages: ReviewedLanguage[]): ReviewedLanguage[] {
  const base = languages[0]!
  if (!hasRecord(dir)) return languages.with(0, { ...base, problems: [...base.problems, noRecord(dir)] })
  const compare = compareWithRecord(dir, base)
  return languages.map((language) => without(language, compare(language).outdated))
}

import { problemsOf } from '../catalog-error.js'
import type { ReviewedLanguage } from '../check/review-languages.js'
import type { Problem } from '../problem.js'
import { compareWithRecord, type Outdated } from './compare-with-record.js'
import { recordPath } from './record.js'
import type { Translation } from './translations.js'

const MOST_NAMED = 3

/** A key may be a whole sentence, and the advice must work when it is pasted into a shell. */
function shellWord(key: string): string {
  return /^\w[\w./-]*$/.test(key) ? key : `'${key.replaceAll("'", String.raw`'\''`)}'`
}

export function sourceChanged({ code, catalogs }: ReviewedLanguage, outdated: Outdated): Problem {
  const { source, message, madeFrom } = outdated
  return {
    severity: 'warning',
    code: 'SOURCE_CHANGED',
    file: message.file ?? catalogs.get(source.namespace)!.file,
    line: message.line,
    language: code,
    key: source.path.join('.'),
    message: `It was translated from ${JSON.stringify(madeFrom)}, which is now ${JSON.stringify(source.text)}.`,
    fix: `Translate it again. If the meaning is the same, run: intl-state track --accept ${shellWord(source.key)}`,
  }
}

function notRecorded(dir: string, language: string, unrecorded: Translation[]): Problem {
  const keys = unrecorded.slice(0, MOST_NAMED).map(({ source }) => JSON.stringify(source.key))
  const rest = unrecorded.length > MOST_NAMED ? ` and ${unrecorded.length - MOST_NAMED} more` : ''
  return {
    severity: 'warning',
    code: 'NOT_RECORDED',
    file: recordPath(dir, language),
    language,
    message: `Some translations are not recorded yet, so a change to their source would be missed: ${keys.join(', ')}${rest}.`,
    fix: 'Run "intl-state track", and commit the record.',
  }
}

/** What the record of sources says about each language. Without a record, that is nothing. */
export function recordProblems(dir: string, languages: ReviewedLanguage[]): Problem[] {
  const compare = compareWithRecord(dir, languages[0]!)
  return languages.flatMap((language) => {
    try {
      const { outdated, unrecorded } = compare(language)
      const problems = outdated.map((translation) => sourceChanged(language, translation))
      return unrecorded.length ? [...problems, notRecorded(dir, language.code, unrecorded)] : problems
    } catch (error) {
      return problemsOf(error)
    }
  })
}

import type { ReviewedLanguage } from '../../check/review-languages.js'
import { compareWithRecord, type Comparison } from '../../track/compare-with-record.js'
import { recordTranslations, type NewTranslation } from '../../track/record-translations.js'
import type { RecordFile } from '../../track/record.js'
import { recordKey } from '../../track/translations.js'
import type { Taken } from './judge-returned.js'

function keyOf({ original }: Taken): string {
  return recordKey(original.namespace, original.path)
}

/** Those of the confirmed translations that the record still has as out of date. */
export function stillOutdated(dir: string, confirmed: Taken[], languages: ReviewedLanguage[]): Taken[] {
  if (!confirmed.length) return []
  const compare = compareWithRecord(dir, languages[0]!)
  return languages.flatMap((language) => {
    const own = confirmed.filter((one) => one.language === language.code)
    const outdated = new Set(own.length ? compare(language).outdated.map(({ source }) => source.key) : [])
    return own.filter((one) => outdated.has(keyOf(one)))
  })
}

/**
 * A translation that the record lacks counts as made from today's source. Before a merge corrects that source,
 * the translation is recorded with the old one, or it would never show as out of date.
 */
function beforeCorrections(
  dir: string,
  corrections: Taken[],
  languages: ReviewedLanguage[],
): NewTranslation[] {
  if (!corrections.length) return []
  const corrected = new Set(corrections.map(keyOf))
  const compare = compareWithRecord(dir, languages[0]!)
  const toRecord = (language: string, { unrecorded }: Comparison): NewTranslation[] =>
    unrecorded
      .filter(({ source }) => corrected.has(source.key))
      .map(({ source, text }) => ({ ...source, language, text, madeFrom: source.text }))
  return languages.flatMap((language) => toRecord(language.code, compare(language)))
}

/** The files of the record of sources as they must be after a merge. There are none if the folder has no record. */
export function recordMerged(dir: string, taken: Taken[], languages: ReviewedLanguage[]): RecordFile[] {
  const messages = taken.filter(({ original }) => original.id !== '$')
  const corrections = messages.filter(({ language }) => language === languages[0]!.code)
  const merged = messages
    .filter(({ language }) => language !== languages[0]!.code)
    .map(({ language, original, text, madeFrom }) => ({ ...original, language, text, madeFrom }))
  const idOf = ({ language, namespace, path }: NewTranslation): string =>
    `${language} ${recordKey(namespace, path)}`
  const all = [...beforeCorrections(dir, corrections, languages), ...merged]
  return recordTranslations(dir, [...new Map(all.map((one) => [idOf(one), one])).values()])
}

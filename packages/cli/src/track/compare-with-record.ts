import type { ReviewedLanguage } from '../check/review-languages.js'
import { entriesByKey, fingerprintOf, hasRecord, readEntries, type Entry } from './record.js'
import { sourcesOf, translationsOf, type Translation } from './translations.js'

/** A translation whose source has changed since it was made. */
export interface Outdated extends Translation {
  /** The text that it was made from. */
  madeFrom: string
}

export interface Comparison {
  outdated: Outdated[]
  /** The translations that were added or changed since the record was written. They count as up to date. */
  unrecorded: Translation[]
}

/** Tools wrap lines and compose accents in their own ways, which changes no word. */
export function isSameText(a: string, b: string): boolean {
  const plain = (text: string): string => text.normalize().replace(/\s+/g, ' ').trim()
  return a === b || plain(a) === plain(b)
}

/**
 * The source that a translation's present text was made from, if these entries of its key say so. After a git
 * merge there may be several, and then it is enough that one of them is today's source.
 */
export function recordedSource({ source, text }: Translation, entries: Entry[] = []): string | undefined {
  const fingerprint = fingerprintOf(text)
  let found: string | undefined
  for (const [, recorded, madeFrom] of entries) {
    if (recorded !== fingerprint) continue
    if (isSameText(madeFrom, source.text)) return source.text
    found ??= madeFrom
  }
  return found
}

export function compareWithEntries(translations: Translation[], entries: Entry[]): Comparison {
  const byKey = entriesByKey(entries)
  const comparison: Comparison = { outdated: [], unrecorded: [] }
  for (const translation of translations) {
    const madeFrom = recordedSource(translation, byKey.get(translation.source.key))
    if (madeFrom === undefined) comparison.unrecorded.push(translation)
    else if (madeFrom !== translation.source.text) comparison.outdated.push({ ...translation, madeFrom })
  }
  return comparison
}

/**
 * Makes a function that compares a language with the record in `dir`. It finds nothing if the folder has no
 * record, and throws a `CatalogError` if that language's part of the record cannot be read.
 *
 * @example
 * const { outdated } = compareWithRecord(dir, languages[0])(french)
 */
export function compareWithRecord(
  dir: string,
  base: ReviewedLanguage,
): (language: ReviewedLanguage) => Comparison {
  const sources = hasRecord(dir) ? sourcesOf(base) : undefined
  return (language) =>
    sources && language !== base
      ? compareWithEntries(translationsOf(language, sources), readEntries(dir, language.code))
      : { outdated: [], unrecorded: [] }
}

import { findLanguage, isLanguage } from '../../../catalogs/language-codes.js'
import type { Reading } from '../format.js'
import { TITLES } from './fingerprints.js'

/** `null` stands for a date, a formula or the like, where the text that was typed is lost. */
export type Row = (string | number | null)[]

export interface Columns {
  /** The index of the row that has the titles. */
  header: number
  key: number
  fingerprints: number
  source: number
  /** A column that is titled "translation" has no code. Its file's name says which language it is. */
  texts: { at: number; code?: string }[]
  /** The titles of the columns that someone added. */
  others: string[]
}

// People put a title and instructions above the table.
export const MOST_ROWS_ABOVE = 50

/** "No", "To" and "new" are language codes too, but someone who adds such a column does not mean a language. */
function codeIn(title: string, languages: Reading['languages']): string | undefined {
  const name = /\(([^()]+)\)$/.exec(title)?.[1] ?? title
  if (!isLanguage(name, languages)) return undefined
  return findLanguage(name, languages) || /^[a-z]{2}$|^[a-z]{2,3}[-_@]/.test(name) ? name : undefined
}

function columnsOf(row: Row, header: number, languages: Reading['languages']): Columns | undefined {
  const titles = row.map((title) => `${title ?? ''}`.trim())
  const find = (pattern: RegExp): number => titles.findIndex((title) => pattern.test(title))
  const key = [find(/^key$/i), find(/^id$/i)].find((at) => at >= 0)
  if (key === undefined) return undefined
  const fingerprints = find(/^fingerprints\b/i)
  const texts = titles.flatMap((title, at) => {
    const code = at === key ? undefined : codeIn(title, languages)
    return code || /^(translation|target)$/i.test(title) ? { at, code } : []
  })
  const base = texts.find(({ code }) => code && findLanguage(code, languages) === languages[0])
  const source = base?.at ?? find(/^source$/i)
  const known = new Set([key, fingerprints, source, ...texts.map(({ at }) => at)])
  const others = titles.filter((title, at) => title && !known.has(at) && title.toLowerCase() !== TITLES.notes)
  return texts.length ? { header, key, fingerprints, source, texts, others } : undefined
}

/** Finds the row of titles, and the columns by their titles. Any column may have been moved. */
export function findColumns(rows: Row[], languages: Reading['languages']): Columns | undefined {
  for (const [at, row] of rows.slice(0, MOST_ROWS_ABOVE).entries()) {
    const columns = columnsOf(row, at, languages)
    if (columns) return columns
  }
  return undefined
}

import { CatalogError, invalidFile } from '../../../catalog-error.js'
import { MAX_CELLS } from '../../../limits.js'
import type { Cell, Entry, Reading } from '../format.js'
import { findColumns, MOST_ROWS_ABOVE } from './find-columns.js'
import { withLineFeeds } from './fingerprints.js'
import { tooManyCells } from './prepare-workbook.js'
import { sheetEntries } from './sheet-entries.js'

// Excel takes the separator from the computer's region.
const SEPARATORS = [',', ';', '\t', '|']
const CHECK_QUOTES =
  'Check that the file is not cut short, and that a cell with a separator or a quote is in quotes.'

function countOf(sign: string, text: string): number {
  let count = 0
  for (let at = text.indexOf(sign); at >= 0; at = text.indexOf(sign, at + 1)) count++
  return count
}

/** With one separator too many or too few, a row's text would be cut short, or be taken for another language's. */
function refuseUneven(file: string, rows: string[][], header: number, isEnded: boolean): void {
  const width = rows[header]!.length
  const long = rows.findIndex((row, at) => at > header && row.slice(width).some((cell) => cell.trim()))
  if (long >= 0)
    throw invalidFile(file, 'The row has more cells than there are titles.', CHECK_QUOTES, long + 1)
  if (!isEnded && rows.at(-1)!.length < width) {
    throw invalidFile(file, 'The last row has fewer cells than there are titles.', CHECK_QUOTES, rows.length)
  }
}

/** Reads the text of a CSV file. Its separator is the one that makes a row of titles. */
export async function csvEntries(
  file: string,
  content: string,
  savedAs: Cell['savedAs'],
  reading: Reading,
): Promise<Entry[]> {
  const { parse } = await import('csv-parse/sync')
  const text = withLineFeeds(content)
  for (const delimiter of SEPARATORS) {
    const options = { delimiter, relax_column_count: true, record_delimiter: '\n' }
    const top = parse(text.slice(0, 100_000), {
      ...options,
      relax_quotes: true,
      skip_records_with_error: true,
      to: MOST_ROWS_ABOVE,
    })
    const titles = top[findColumns(top, reading.languages)?.header ?? -1]
    if (!titles) continue
    if (countOf(delimiter, text) + countOf('\n', text) > MAX_CELLS) throw tooManyCells(file)
    try {
      // Someone who writes "key, fr" by hand puts that space in every row, and does not mean it as text.
      const ltrim = delimiter !== '\t' && titles.slice(1).every((title) => title.startsWith(' '))
      const rows = parse(text, { ...options, ltrim })
      const columns = findColumns(rows, reading.languages)
      if (!columns) continue
      refuseUneven(file, rows, columns.header, text.endsWith('\n'))
      return sheetEntries(rows, columns, savedAs, reading)
    } catch (error) {
      const { code, message, records } = error as Error & { code?: string; records: number }
      if (error instanceof CatalogError || !code) throw error
      throw invalidFile(
        file,
        `Broken CSV: ${message.split(':')[0]!.toLowerCase()}.`,
        CHECK_QUOTES,
        records + 1,
      )
    }
  }
  return []
}

import { findLanguage } from '../../../catalogs/language-codes.js'
import type { Cell, Entry, Reading, Reason } from '../format.js'
import type { Columns, Row } from './find-columns.js'
import { fingerprintOf, parseFingerprints, TITLES, withLineFeeds } from './fingerprints.js'

const TYPE_AGAIN = 'Format the cell as Text, and type it again.'
const UNDO_MOVE = 'Undo that in the sheet, or export it again. Select all the columns before you sort.'
const NOT_TEXT = {
  message: 'The spreadsheet turned the cell into a number, a date or a formula.',
  fix: TYPE_AGAIN,
}
const OTHER_KEY = {
  message: 'The row was exported with another key, so its key was changed or moved.',
  fix: UNDO_MOVE,
}
const NO_KEY = {
  message: 'The row has no key, or the spreadsheet turned its key into a number.',
  fix: TYPE_AGAIN,
}

interface Line {
  /** The number that the spreadsheet shows beside the row. */
  line: number
  cells: (string | null)[]
  fingerprints: Map<string, string>
}

/** The number 7 may have been typed as 007. So a number is taken only if its row was exported with that very text. */
function textOf(cell: Row[number], fingerprints: Map<string, string>): string | null {
  if (typeof cell !== 'number') return cell && withLineFeeds(cell)
  return [...fingerprints.values()].includes(fingerprintOf(`${cell}`)) ? `${cell}` : null
}

function linesOf(rows: Row[], { header, fingerprints }: Columns): Line[] {
  const titles = rows[header]!.join()
  return rows.flatMap((row, at) => {
    // The titles come again where someone has pasted one sheet under another.
    if (at <= header || row.every((cell) => cell === '') || row.join() === titles) return []
    const exported = parseFingerprints(`${row[fingerprints] ?? ''}`)
    return { line: at + 1, cells: row.map((cell) => textOf(cell, exported)), fingerprints: exported }
  })
}

/** The name that a column has in the fingerprints, since someone may have spelled its title in another way. */
function exportedTitle(code: string | undefined, lines: Line[]): string {
  const titles = [...(lines.find(({ fingerprints }) => fingerprints.size)?.fingerprints.keys() ?? [])]
  const codes = titles.filter((title) => title !== TITLES.key).map((title) => ({ code: title }))
  return (code && findLanguage(code, codes)?.code) ?? ''
}

/**
 * Makes a function that finds the fault of a text which has left the row that it was exported in. That happens
 * when one column is sorted alone, or when a cell is inserted and those under it move down.
 */
function moveFinder(lines: Line[], at: number, title: string): (text: string) => Reason | undefined {
  const vacated = new Map<string, number>()
  for (const { line, cells, fingerprints } of lines) {
    const exported = fingerprints.get(title)
    if (exported && exported !== fingerprintOf(cells[at] ?? '')) vacated.set(exported, line)
  }
  return (text) => {
    const line = vacated.size && vacated.get(fingerprintOf(text))
    if (!line) return undefined
    return {
      message: `This text was exported in another row, now row ${line}, and has moved.`,
      fix: UNDO_MOVE,
    }
  }
}

function keyFault(key: string, { fingerprints }: Line): Reason | undefined {
  const exported = fingerprints.get(TITLES.key)
  if (!key) return NO_KEY
  return exported && exported !== fingerprintOf(key) ? OTHER_KEY : undefined
}

/** Makes an entry of each cell in a language's column. */
export function sheetEntries(
  rows: Row[],
  columns: Columns,
  savedAs: Cell['savedAs'],
  { languages, skip }: Reading,
): Entry[] {
  for (const title of columns.others) skip?.(`the column "${title}"`)
  const lines = linesOf(rows, columns)
  const sourceTitle = exportedTitle(languages[0]!.code, lines)

  return columns.texts.flatMap(({ at, code }) => {
    const title = exportedTitle(code, lines)
    const findMove = moveFinder(lines, at, title)
    return lines.map((row): Entry => {
      const { line, cells, fingerprints } = row
      const key = cells[columns.key]?.trim() ?? ''
      const text = cells[at] === null ? '(not text)' : (cells[at] ?? '')
      const [exportedText, exportedSource] = [fingerprints.get(title), fingerprints.get(sourceTitle)]
      // A column that was added for a new language was empty at the time of the export.
      const exported = exportedSource
        ? { text: exportedText ?? fingerprintOf(''), source: exportedSource }
        : undefined
      return {
        path: [key],
        source: at === columns.source ? undefined : cells[columns.source] || undefined,
        isFromExport: true,
        text,
        line,
        language: code,
        fault: keyFault(key, row) ?? (cells[at] === null ? NOT_TEXT : findMove(text)),
        cell: { exported, savedAs },
      }
    })
  })
}

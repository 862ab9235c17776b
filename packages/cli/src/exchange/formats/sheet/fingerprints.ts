import { createHash } from 'node:crypto'
import type { Entry } from '../format.js'

/** The titles of a sheet's columns, apart from those of its languages. The key is not `id`, which is Indonesian. */
export const TITLES = { key: 'key', notes: 'notes', fingerprints: 'fingerprints (do not edit)' }

/** A spreadsheet saves a line break in whatever way its system does. */
export function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, '\n')
}

/** Tells whether a cell still has the text that was exported. Sheets that are out depend on this exact function. */
export function fingerprintOf(text: string): string {
  return createHash('sha256').update(withLineFeeds(text).normalize()).digest('hex').slice(0, 8)
}

/** Whether an entry is a cell that nobody has edited. */
export function isUntouched({ cell, text }: Entry): boolean {
  return !!cell?.exported && cell.exported.text === fingerprintOf(text)
}

/**
 * A row's last cell says what each of its other cells held when it was exported. It is a cell of the row, so that
 * it moves with the row when the sheet is sorted, and survives in CSV.
 *
 * @example
 * printFingerprints([['key', 'hi'], ['fr', 'Salut']]) // 'key:8f434346 fr:…'
 */
export function printFingerprints(cells: [title: string, text: string][]): string {
  return cells.map(([title, text]) => `${title}:${fingerprintOf(text)}`).join(' ')
}

export function parseFingerprints(cell: string): Map<string, string> {
  const pairs = cell.split(/\s+/).map((pair) => /^(.+):([\da-f]{8})$/.exec(pair))
  return new Map(pairs.flatMap((pair) => (pair ? [[pair[1]!, pair[2]!]] : [])))
}

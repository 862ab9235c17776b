/** In digits, which is how a spreadsheet measures a column. */
export const COLUMN_WIDTH = 45

/** A line holds fewer letters than that, since it breaks between words. */
const LETTERS_IN_A_LINE = 42
const POINTS_IN_A_LINE = 15
/** Excel allows no taller row. */
const MAX_POINTS = 409
const DOUBLE_WIDTH = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu

function countLines(text: string): number {
  const widths = text.split('\n').map((paragraph) => paragraph.replace(DOUBLE_WIDTH, '..').length)
  return widths.reduce((lines, width) => lines + (Math.ceil(width / LETTERS_IN_A_LINE) || 1), 0)
}

/** Room for the longest of a row's texts. LibreOffice does not make a row taller for a cell that is formatted as text. */
export function rowHeight(texts: string[]): number {
  return Math.min(Math.max(...texts.map(countLines)) * POINTS_IN_A_LINE, MAX_POINTS)
}

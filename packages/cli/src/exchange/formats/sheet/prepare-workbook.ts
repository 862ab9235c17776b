import { invalidFile, type CatalogError } from '../../../catalog-error.js'
import { readBytes } from '../../../catalogs/read-text.js'
import { MAX_CELLS, MAX_FILE_MEGABYTES } from '../../../limits.js'

const CELL = /<((?:\w+:)?)c\s([^<>]*)(?<!\/)>((?:(?!<\/?\1c[\s>])[^])*)<\/\1c>/g
const FORMULA = /<(\w+:)?f[\s/>]/
const ERROR = /\bt=["']e["']/
const ADDRESS = /\br=["']([A-Z]+)(\d+)["']/
const ROW_NUMBER = /<(?:\w+:)?row\s[^<>]*?\br=["'](\d+)/g
const LAST_ROW = 1_048_576

function columnNumber(letters: string): number {
  return [...letters].reduce((number, letter) => number * 26 + parseInt(letter, 36) - 9, 0)
}

export function tooManyCells(file: string): CatalogError {
  const message = `The sheet spans over ${MAX_CELLS.toLocaleString('en')} cells.`
  return invalidFile(file, message, 'Remove what stands far outside the table, or split the sheet.')
}

/**
 * The reader gives a formula's last result, and gives an error such as #NAME? as an empty cell. Either would hide
 * that the typed text is lost, so each such cell is made a truth value. The reader also fills the whole rectangle up to
 * the farthest cell, so that rectangle is measured here first.
 */
function prepareSheet(xml: string): { xml: string; cells: number } {
  let [width, height] = [0, 0]
  const marked = xml.replace(CELL, (whole, prefix: string, attributes: string, content: string) => {
    const [address = '', letters = '', row = 0] = ADDRESS.exec(attributes) ?? []
    width = Math.max(width, columnNumber(letters))
    height = Math.max(height, Number(row))
    if (!FORMULA.test(content) && !ERROR.test(attributes)) return whole
    return `<${prefix}c ${address} t="b"><${prefix}v>0</${prefix}v></${prefix}c>`
  })
  for (const [, row] of xml.matchAll(ROW_NUMBER)) if (Number(row) > LAST_ROW) return { xml, cells: Infinity }
  return { xml: marked, cells: width * height }
}

/** Gives a workbook that is safe to hand to the reader. A small archive may unpack to any size, so that is checked. */
export async function prepareWorkbook(file: string): Promise<Uint8Array<ArrayBuffer>> {
  const { unzipSync, zipSync } = await import('fflate')
  let size = 0
  const parts = unzipSync(readBytes(file), {
    filter({ name, originalSize }) {
      if (!/\.(xml|rels)$/.test(name)) return false
      size += originalSize
      if (size <= MAX_FILE_MEGABYTES * 1e6) return true
      throw invalidFile(file, `The file unpacks to over ${MAX_FILE_MEGABYTES} MB.`, 'Split the sheet.')
    },
  })
  let cells = 0
  for (const [name, bytes] of Object.entries(parts)) {
    const content = Buffer.from(bytes)
    if (!content.includes('sheetData')) continue
    const sheet = prepareSheet(content.toString())
    cells += sheet.cells
    if (cells > MAX_CELLS) throw tooManyCells(file)
    parts[name] = Buffer.from(sheet.xml)
  }
  return zipSync(parts, { level: 0 })
}

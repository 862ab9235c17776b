import { CatalogError, invalidFile } from '../../../catalog-error.js'
import type { Entry, Reading } from '../format.js'
import { findColumns, type Row } from './find-columns.js'
import { prepareWorkbook } from './prepare-workbook.js'
import { sheetEntries } from './sheet-entries.js'

async function readTabs(file: string): Promise<{ sheet: string; data: unknown[][] }[]> {
  const { default: readWorkbook } = await import('read-excel-file/universal')
  try {
    return await readWorkbook(new Blob([await prepareWorkbook(file)]), { trim: false })
  } catch (error) {
    if (error instanceof CatalogError) throw error
    const fix = 'Check that it is not cut short, and save it as an Excel workbook with no password.'
    throw invalidFile(file, `Broken workbook: ${(error as Error).message}.`, fix)
  }
}

function toRow(cells: unknown[]): Row {
  return cells.map((cell) => {
    if (typeof cell === 'string' || typeof cell === 'number') return cell
    return cell === null ? '' : null
  })
}

/** Reads each tab that has a table of translations. */
export async function readXlsx(file: string, reading: Reading): Promise<Entry[]> {
  return (await readTabs(file)).flatMap(({ sheet, data }) => {
    const rows = data.map(toRow)
    const columns = findColumns(rows, reading.languages)
    if (columns) return sheetEntries(rows, columns, 'xlsx', reading)
    if (rows.length) reading.skip?.(`the tab "${sheet}"`)
    return []
  })
}

import type { CellObject } from 'write-excel-file/universal'
import type { Handoff, Unit } from '../format.js'
import { printFingerprints, TITLES, withLineFeeds } from './fingerprints.js'
import { COLUMN_WIDTH, rowHeight } from './row-height.js'

const NEEDS_WORK = { backgroundColor: '#FFF2CC' }
const NOT_FOR_EDITING = { textColor: '#666666' }

function escaped(text: string): string {
  // A spreadsheet reads `_x000D_` as one character, unless its first underscore is escaped in that same way.
  const written = withLineFeeds(text).replace(/_(?=x[\da-fA-F]{4})/g, '_x005F_')
  // The writer keeps its texts as the keys of an object, which loses "constructor". It drops a NUL as it writes.
  return written in Object.prototype ? `${written}\0` : written
}

/** With the format `@`, a spreadsheet keeps what is typed as text, even if that is `007` or `=1+1`. */
function textCell(text: string, style?: CellObject): CellObject {
  return { value: escaped(text), type: String, format: '@', wrap: true, alignVertical: 'top', ...style }
}

/** A note that holds for every language stands once. Each of the others starts with its language. */
function notesOf(units: [code: string, unit: Unit | undefined][]): string {
  const given = units.flatMap(([code, unit]) => (unit ? { code, notes: unit.notes } : []))
  const shared = given[0]!.notes.filter((note) => given.every(({ notes }) => notes.includes(note)))
  const own = given.flatMap(({ code, notes }) =>
    notes.filter((note) => !shared.includes(note)).map((note) => `${code}: ${note}`),
  )
  return [...shared, ...own].join('\n')
}

/** Writes a row for each unit of the first handoff, which is the default language's, and a column for each handoff. */
export async function writeXlsx(handoffs: Handoff[]): Promise<Uint8Array> {
  const { default: writeWorkbook } = await import('write-excel-file/universal')
  const codes = handoffs.map(({ language }) => language)
  const byId = handoffs.map(({ units }) => new Map(units.map((unit) => [unit.id, unit])))

  const rows = handoffs[0]!.units.map(({ id }) => {
    const units = codes.map((code, at): [string, Unit | undefined] => [code, byId[at]!.get(id)])
    const texts = units.map(([code, unit]): [string, string] => [code, unit?.translation ?? ''])
    const notes = notesOf(units)
    const height = rowHeight([id, notes, ...texts.map(([, text]) => text)])
    return [
      textCell(id, { ...NOT_FOR_EDITING, height }),
      textCell(notes, NOT_FOR_EDITING),
      ...units.map(([, unit]) => textCell(unit?.translation ?? '', unit?.needsWork ? NEEDS_WORK : {})),
      textCell(printFingerprints([[TITLES.key, id], ...texts]), { ...NOT_FOR_EDITING, wrap: false }),
    ]
  })
  const titles = [TITLES.key, TITLES.notes, ...codes, TITLES.fingerprints]
  const header = titles.map((title) => textCell(title, { fontWeight: 'bold' }))
  const columns = titles.map(() => ({ width: COLUMN_WIDTH }))
  const layout = { sheet: 'Translations', columns, stickyRowsCount: 1, stickyColumnsCount: 1 }
  const workbook = await writeWorkbook([header, ...rows], layout).toBlob()
  return new Uint8Array(await workbook.arrayBuffer())
}

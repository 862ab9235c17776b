import { randomBytes } from 'node:crypto'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { strFromU8, unzipSync, zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { readFolder, summaries } from '../../../fixtures/project.js'
import { escapeIcu } from '../../escape-icu.js'
import { exportCatalogs } from '../../export-catalogs.js'
import { exportedSheet, withXml, xlsxOf } from '../../fixtures/sheet.js'

const CUPS = '{n, plural, one {# cup} other {# cups}}'
const en = { title: 'Tea room', hi: 'Hi {name}', cups: CUPS, agent: '007', 404: 'Not found' }
const fr = { title: 'Salon de té', hi: 'Salut {name}', agent: '007', 404: 'Introuvable' }
const files = {
  'en.json': { ...en, title: { defaultMessage: en.title, description: 'The shop.' } },
  'en/cart.json': { pay: 'Pay' },
  'fr.json': fr,
  'id.json': { title: 'Kedai teh' },
}

test('a sheet has a row for each message, with its notes and each language', async () => {
  const { rows, cell, bytes } = await exportedSheet(files)
  expect(rows.map((row) => row[0])).toEqual(['key', '404', 'title', 'hi', 'cups', 'agent', 'cart.pay'])
  expect(rows[0]).toEqual(['key', 'notes', 'en', 'fr', 'id', 'fingerprints (do not edit)'])
  expect(rows[2].slice(0, -1)).toEqual(['title', 'The shop.', 'Tea room', 'Salon de té', 'Kedai teh'])
  expect(cell('cups', 'notes')).toMatch(
    /^Just before.*\nen: .*\nfr: .*one \(0, 1, 1.5\).*\nid: .*forms other/,
  )

  // An empty cell has the format Text too, or a spreadsheet would make a number of what is typed there.
  const parts = unzipSync(bytes)
  const styles = strFromU8(parts['xl/styles.xml'])
  const formats = styles.match(/<cellXfs.*<\/cellXfs>/)[0].match(/<xf\b[^>]*>/g)
  const cells = strFromU8(parts['xl/worksheets/sheet1.xml']).match(/<c [^>]*>/g)
  const formatOf = (one) => formats[/ s="(\d+)"/.exec(one)[1]].match(/numFmtId="\d+"/)[0]
  expect(cells).toHaveLength(rows.flat().length)
  for (const one of cells) expect(styles).toContain(`${formatOf(one)} formatCode="@"`)
})

test('with --missing, it has the rows that some language lacks', async () => {
  const { rows } = await exportedSheet(files, { missing: true, languages: ['fr'] })
  expect(rows.map((row) => [row[0], row[3]])).toEqual([
    ['key', 'fr'],
    ['cups', ''],
    ['cart.pay', ''],
  ])
})

test('what a cell cannot hold is listed once', async () => {
  const source = `export default { hi: (name) => name, long: 'a'.repeat(40000), odd: 'a\uFFFD', ok: 'OK' }`
  const { rows, problems } = await exportedSheet({ 'en.ts': source, 'fr.json': {} })
  expect(rows.map((row) => row[0])).toEqual(['key', 'ok'])
  expect(summaries(problems)).toEqual([
    'en NEEDS_DEVELOPER hi',
    'en NEEDS_DEVELOPER long',
    'en NEEDS_DEVELOPER odd',
  ])
})

test('any text goes out and comes back as itself', async () => {
  const odd = ['=1+1', '007', '+33 1', '-', '@a', 'TRUE', '1/2', ' a ', 'a\nb\tc', '_x000D_', '_x005F_x0041_']
  const pieces = fc.constantFrom(...`=+0e'"<>&{_x \né😀`, '_x0041_')
  const generated = fc.sample(fc.string({ unit: pieces, minLength: 1 }), { seed: 1, numRuns: 200 })
  const texts = [...odd, 'constructor', '__proto__', ...generated].filter((text) => text.trim())
  const catalog = (textOf) => Object.fromEntries(texts.map((text, at) => [`k${at}`, textOf(text, at)]))
  const translations = catalog((text) => escapeIcu(text))
  const app = await exportedSheet({ 'en.json': catalog((_, at) => `Text ${at}`), 'fr.json': translations })
  expect(await app.mergeFile('a.xlsx', app.bytes)).toMatchObject({ changes: [], problems: [] })

  app.write({ 'fr.json': {} })
  const unmarked = withXml(app.bytes, (xml) => xml.replace('fingerprints (', 'other ('))
  await app.mergeFile('a.xlsx', unmarked)
  expect(app.json('fr.json')).toEqual(translations)
})

test('edits merge, after the rows were sorted and columns and a title were added', async () => {
  const app = await exportedSheet(files)
  app.type('title', 'fr', 'Salon de thé')
  app.type('cart.pay', 'id', '=1+1')
  const [titles, ...rows] = app.rows
  const table = [
    ['No', ...titles.toReversed(), 'de', 'Checked by'],
    ...rows.sort().map((row, at) => [at, ...row.toReversed(), row[0] === 'title' ? 'Teestube' : '', 'Al']),
  ]
  const { changes, problems, ignored } = await app.mergeFile('a.xlsx', xlsxOf([['Please fix'], [], ...table]))
  expect(changes.map(({ language, key, after }) => `${language} ${key} ${after}`).sort()).toEqual([
    'de title Teestube',
    'fr title Salon de thé',
    'id cart.pay =1+1',
  ])
  expect(problems).toEqual([])
  expect(ignored).toEqual([expect.stringContaining('"No"'), expect.stringContaining('"Checked by"')])
})

test('a cell that has bold words, or its text in the sheet itself, reads as plain text', async () => {
  const app = await exportedSheet(files)
  const runs =
    '<r><t xml:space="preserve">Salon de </t></r><r><rPr><b/></rPr><t>thé</t></r><rPh><t>x</t></rPh>'
  const saved = withXml(app.bytes, (xml) =>
    xml
      .replace('<t>Salon de té</t>', runs)
      .replace(/<c r="D2".*?<\/c>/, '<c r="D2" t="inlineStr"><is><t>Perdu</t></is></c>'),
  )
  await app.mergeFile('a.xlsx', saved)
  expect(app.json('fr.json')).toEqual({ ...fr, title: 'Salon de thé', 404: 'Perdu' })
})

test.each([
  ['a number', '<c r="D6"><v>7</v></c>'],
  ['a date', '<c r="D6" t="d"><v>2020-01-02</v></c>'],
  ['a truth value', '<c r="D6" t="b"><v>1</v></c>'],
  ['a formula', '<c r="D6" t="str"><f>"a"&amp;"b"</f><v>ab</v></c>'],
  ['a formula with no result', '<c r="D6"><f>1+1</f></c>'],
  ['an error', '<c r="D6" t="e"><v>#NAME?</v></c>'],
])('a cell that became %s is listed, and not merged', async (_, cell) => {
  const app = await exportedSheet(files)
  const result = await app.mergeFile(
    'a.xlsx',
    withXml(app.bytes, (xml) => xml.replace(/<c r="D6".*?<\/c>/, cell)),
  )
  expect(result).toMatchObject({ ok: false, changes: [], problems: [{ key: 'agent', line: 6 }] })
})

test('a key that became the same number still finds its message', async () => {
  const app = await exportedSheet(files)
  app.type('404', 'fr', 'Perdu')
  app.type('404', 'key', 404)
  expect((await app.mergeFile('a.xlsx', xlsxOf(app.rows))).changes).toMatchObject([{ key: '404' }])
})

test('an old sheet undoes nothing, and a clash with a newer translation is listed', async () => {
  const app = await exportedSheet(files)
  const newer = { ...fr, title: 'Salon de thé', hi: 'Bonjour {name}' }
  app.write({ 'fr.json': newer })
  app.type('hi', 'fr', 'Coucou {name}')
  app.type('404', 'fr', 'Perdu')
  const { problems } = await app.mergeFile('a.xlsx', xlsxOf(app.rows))
  expect(app.json('fr.json')).toEqual({ ...newer, 404: 'Perdu' })
  expect(problems).toMatchObject([{ code: 'NOT_MERGED', key: 'hi', fix: expect.stringContaining('Coucou') }])

  const unmarked = await app.mergeFile('a.xlsx', xlsxOf(app.rows.map((row) => row.slice(0, -1))))
  expect(summaries(unmarked.problems)).toEqual(['fr REVIEW title', 'fr REVIEW hi'])
})

test('two copies of a sheet merge together, each with its own edits', async () => {
  const app = await exportedSheet(files)
  app.type('title', 'fr', 'Salon de thé')
  app.write({ '../out/a.xlsx': await xlsxOf(app.rows) })
  app.write({ '../out/b.xlsx': withXml(app.bytes, (xml) => xml.replace('Introuvable', 'Perdu')) })
  expect((await app.merge()).problems).toEqual([])
  expect(app.json('fr.json')).toEqual({ ...fr, title: 'Salon de thé', 404: 'Perdu' })
})

test.each(['fr', 'key'])('nothing merges from a sheet whose column %s was sorted alone', async (title) => {
  const app = await exportedSheet(files)
  const at = app.rows[0].indexOf(title)
  if (title === 'key') app.type('cart.pay', 'fr', 'Payer')
  const column = app.rows.slice(1).map((row) => row[at])
  app.rows.slice(1).forEach((row) => (row[at] = column.pop()))
  expect(await app.mergeFile('a.xlsx', xlsxOf(app.rows))).toMatchObject({ ok: false, changes: [] })
})

test('the default language is corrected only when told to, and keeps its arguments and notes', async () => {
  const app = await exportedSheet(files)
  app.type('title', 'en', 'Tea house')
  app.type('title', 'fr', 'Maison de thé')
  app.type('hi', 'en', 'Hello')
  const dry = await app.mergeFile('a.xlsx', xlsxOf(app.rows), { dryRun: true })
  expect(summaries(dry.problems)).toEqual(['en NOT_MERGED title', 'en NOT_MERGED hi'])
  expect(dry.changes).toMatchObject([{ language: 'fr' }])

  const { problems } = await app.merge({ includeDefault: true })
  expect(summaries(problems)).toEqual(['en LOST_ARGUMENT hi'])
  expect(app.json('en.json')).toEqual({
    ...en,
    title: { defaultMessage: 'Tea house', description: 'The shop.' },
  })
  expect(app.json('fr.json').title).toBe('Maison de thé')
})

test('an old sheet does not undo a rewording of the default language', async () => {
  const app = await exportedSheet(files)
  app.write({ 'en.json': { ...en, title: 'Café' } })
  app.type('title', 'fr', 'Salon de thé')
  const result = await app.mergeFile('a.xlsx', xlsxOf(app.rows), { includeDefault: true })
  expect(result).toMatchObject({
    changes: [],
    problems: [{ message: expect.stringContaining('"Tea room"') }],
  })
})

test('--force keeps a copy of a sheet only if it has edits that were not merged', async () => {
  const app = await exportedSheet(files)
  const again = () => exportCatalogs({ ...app, format: 'xlsx', force: true })
  app.write({ '../out/translations.xlsx': app.bytes })
  expect((await again()).problems).toEqual([])
  app.write({ '../out/translations.xlsx': withXml(app.bytes, (xml) => xml.replace('Introuvable', 'Perdu')) })
  await again()
  expect(existsSync(join(app.out, 'translations.xlsx.1.bak'))).toBe(true)
})

function claimingToUnpackTo(size) {
  const bytes = Buffer.from(zipSync({ 'xl/sharedStrings.xml': randomBytes(60_000) }))
  bytes.writeUInt32LE(size, bytes.indexOf('PK\x01\x02') + 24)
  return bytes
}

const added = (row) => (bytes) => withXml(bytes, (xml) => xml.replace('</sheetData>', `${row}</sheetData>`))

test.each([
  [(bytes) => bytes.subarray(0, 900), /Broken workbook/],
  [() => 'key,fr', /Broken workbook/],
  [() => claimingToUnpackTo(51e6), /unpacks to over 50 MB/],
  [added('<row r="9000"><c r="XFD9000"><v>1</v></c></row>'), /spans over 2,000,000 cells/],
  [added('<row r="4000000000"/>'), /spans over 2,000,000 cells/],
  [() => xlsxOf([['Invoice', 12]]), /no rows under the title "key"/],
])('a workbook that cannot be used is refused: %#', async (spoil, reason) => {
  const app = await exportedSheet(files)
  const before = readFolder(app.dir)
  await expect(app.mergeFile('a.xlsx', spoil(app.bytes))).rejects.toThrow(reason)
  expect(readFolder(app.dir)).toEqual(before)
})

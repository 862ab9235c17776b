import { expect, test } from 'vitest'
import { summaries } from '../../../fixtures/project.js'
import { csvOf, exportedSheet, inCodePage } from '../../fixtures/sheet.js'

const TEXT = 'Très "cher", d’accord ;\n5 €'
const fr = { a: 'Cher', b: 'Un été\nchaud' }
const files = { 'en.json': { a: 'Dear', b: 'A hot\nsummer' }, 'fr.json': fr }

test.each([
  ['Google Sheets', (rows) => csvOf(rows).trimEnd()],
  ['LibreOffice', (rows) => csvOf(rows, ',', '\n')],
  ['Excel, as UTF-8', (rows) => `\uFEFF${csvOf(rows, ';')}`],
  ['Excel, as plain CSV', (rows) => inCodePage(csvOf(rows, ';'), 'windows-1252')],
  ['a tool that names the separator', (rows) => `sep=;\r\n${csvOf(rows, ';')}`],
  ['a tool that writes UTF-16 and tabs', (rows) => Buffer.from(`\uFEFF${csvOf(rows, '\t')}`, 'utf16le')],
  ['a tool that changes every line end', (rows) => csvOf(rows, ',', '\n').replaceAll('\n', '\r\n')],
  ['someone who added a title and empty rows', (rows) => csvOf([['To fix'], [], ...rows, ['', '', ''], []])],
])('CSV merges as saved by %s', async (_, save) => {
  const app = await exportedSheet(files)
  app.type('a', 'fr', TEXT)
  expect((await app.mergeFile('sheet.csv', save(app.rows))).problems).toEqual([])
  expect(app.json('fr.json')).toEqual({ ...fr, a: TEXT })
})

test.each([
  ['fr.csv', 'ID,Source,Translation\ncart.pay,Pay,Payer\n'],
  ['a.csv', 'key, en, fr\ncart.pay, "Pay", Payer\n'],
  ['a.tsv', 'Key\tFrench (fr)\ncart.pay\tPayer\n'],
])('a sheet that someone made by hand merges: %s', async (name, content) => {
  const app = await exportedSheet({ ...files, 'en/cart.json': { pay: 'Pay' } })
  await app.mergeFile(name, content)
  expect(app.json('fr/cart.json')).toEqual({ pay: 'Payer' })
})

test('accents that a system took apart are no edit, and a stray space gets a warning', async () => {
  const app = await exportedSheet(files)
  app.type('a', 'fr', 'Cher ')
  for (const rows of [app.rows, app.rows.map((row) => row.slice(0, -1))]) {
    const { changes, problems } = await app.mergeFile('a.csv', csvOf(rows).normalize('NFD'), { dryRun: true })
    expect(changes).toMatchObject([{ key: 'a' }])
    expect(problems.at(-1).message).toContain('ends with a space')
  }
})

test('--language picks one column', async () => {
  const app = await exportedSheet(files)
  const { changes, ignored } = await app.mergeFile('a.csv', 'key,de,fr_FR\na,Teuer,Chère\n', {
    language: 'fr',
  })
  expect(changes).toMatchObject([{ language: 'fr', after: 'Chère' }])
  expect(ignored).toEqual([expect.stringContaining('"de"')])
})

test.each([
  ['007', '7'],
  ['=1+1', '2'],
  ['+33', '33'],
  ['1.50', '1.5'],
  ['1234567890123456', '1.23457E+15'],
  ['1/2', '02-Jan'],
  ['3-4', '04/03/2026'],
  ['9:30', '09:30:00'],
  ['true', 'TRUE'],
  ['- ou -', '#NAME?'],
  ['été', 'Ã©tÃ©'],
  ['Да', '??'],
  ['Łyk', 'Lyk'],
])('%s is not replaced by the %s that a spreadsheet made of it', async (text, spoiled) => {
  const app = await exportedSheet({ ...files, 'fr.json': { a: text } })
  app.type('a', 'fr', spoiled)
  const result = await app.mergeFile('a.csv', csvOf(app.rows))
  expect(result).toMatchObject({ ok: false, changes: [], problems: [{ key: 'a', line: 2 }] })
})

test.each([
  ['Cher', '=1+1'],
  ['Cher', '007'],
  ['007', '008'],
  ['1.50', '1,50'],
  ['30', '14'],
  ['Pret', 'Pret ?'],
])('%s is replaced by the edit %s', async (text, edited) => {
  const app = await exportedSheet({ ...files, 'fr.json': { a: text } })
  app.type('a', 'fr', edited)
  await app.mergeFile('a.csv', csvOf(app.rows))
  expect(app.json('fr.json').a).toBe(edited)
})

test('the fingerprints show the code page, and the languages that it cannot hold are left as they are', async () => {
  const app = await exportedSheet({ ...files, 'ru.json': { a: 'Дорого', b: 'Лето' } })
  app.type('a', 'ru', 'Очень дорого')
  const { changes, problems } = await app.mergeFile('a.csv', inCodePage(csvOf(app.rows, ';'), 'windows-1251'))
  expect(changes).toMatchObject([{ language: 'ru', after: 'Очень дорого' }])
  expect(summaries(problems)).toEqual(['fr NOT_MERGED b'])
})

test('with no fingerprints, the code page is taken from the language, with a warning', async () => {
  const app = await exportedSheet(files)
  const { problems } = await app.mergeFile('a.csv', inCodePage('key;cs\na;Příliš drahé\n', 'windows-1250'))
  expect([app.json('cs.json'), summaries(problems)]).toEqual([{ a: 'Příliš drahé' }, ['cs REVIEW a']])
})

test.each([
  [inCodePage('key,fr,cs\na,Très,Drahé\n', 'windows-1252'), /nothing in it shows its code page/],
  ['key,fr\na,Cher\nb,"Un été', /a\.csv:3: error: Broken CSV: quote not closed/],
  ['key,fr\na,Oui, merci\n', /a\.csv:2: error: The row has more cells/],
  ['key,fr,de\na,Très ch', /a\.csv:2: error: The last row has fewer cells/],
  [`key,fr\n${',\n'.repeat(1_100_000)}`, /spans over 2,000,000 cells/],
  ['item,price\ntea,4\n', /no rows under the title "key"/],
])('CSV that cannot be used is refused: %#', async (content, reason) => {
  const app = await exportedSheet(files)
  await expect(app.mergeFile('a.csv', content)).rejects.toThrow(reason)
})

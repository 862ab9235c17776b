import { execFileSync, spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { mo } from 'gettext-parser'
import { beforeAll, expect, test } from 'vitest'
import { xliff12ToJs } from 'xliff'
import { ensureProgram } from '../../../../../test/support/ensure-program.js'
import { readFolder, summaries } from '../../fixtures/project.js'
import { exportCatalogs } from '../export-catalogs.js'
import { fill, returning } from '../fixtures/translator.js'

const FILES = '{n, plural, one {# file} other {# files}} in <b>{folder}</b>'
const APOSTROPHE_NOTE =
  "Just before {, < or a count's #, write an apostrophe as ’ or double it (''). A single ' there turns what follows into plain text."
const FILES_NOTE = [
  'Under the list.',
  'Keep it short.',
  '{n}: a count, shown by #. Write the forms one (1, 21, 31), few (2, 3, 4), many (0, 5, 6), other (1.5).',
  '<b>…</b>: markup. Keep the tags, and translate what is between them.',
  '{folder}: a value that the app fills in.',
  APOSTROPHE_NOTE,
].join('\n')
const ODD = 'Пишите "да" & \\ ]]>\n\tили нет '
const files = {
  'en.json': {
    files: { defaultMessage: FILES, description: 'Under the list.\r\nKeep it short.' },
    odd: 'Say "yes" & \\ ]]>\n\tor no ',
    hi: 'Hi {name}',
    end: 'End\n',
  },
  'en/views/cart.json': { days: ['Mon', 'Tue'] },
  'ru.json': { odd: ODD, hi: 'Привет, {имя}', end: 'Конец' },
  'ru/views/cart.json': { days: [null, 'Вт'] },
}

async function exported(format, given = files, options = {}) {
  const app = returning(given)
  return { ...app, ...(await exportCatalogs({ ...app, format, ...options })) }
}

beforeAll(() => void ensureProgram('msgfmt', 'gettext'), 300_000)

test('msgfmt accepts the PO file without a warning, and compiles the finished translations', async () => {
  const app = await exported('po')
  expect(Object.keys(readFolder(app.out))).toEqual(['ru.po'])
  const compiled = join(app.root, 'ru.mo')
  const args = ['--check', '--statistics', '-o', compiled, join(app.out, 'ru.po')]
  expect(spawnSync('msgfmt', args, { encoding: 'utf8', env: { ...process.env, LC_ALL: 'C' } })).toMatchObject(
    {
      status: 0,
      stderr: '2 translated messages, 2 fuzzy translations, 2 untranslated messages.\n',
    },
  )
  const { translations, headers } = mo.parse(readFileSync(compiled))
  expect(headers.Language).toBe('ru')
  expect(translations.odd[files['en.json'].odd].msgstr).toEqual([ODD])
  expect(translations['views/cart.days.1'].Tue.msgstr).toEqual(['Вт'])
  expect(app.text('ru.po')).toContain(`${FILES_NOTE.replace(/^/gm, '#. ')}\nmsgctxt "files"`)
})

test.each([
  ['msgcat', '--width=20'],
  ['msgcat', '--escape', '--sort-output'],
  ['msgcat', '--indent'],
  ['msgconv', '--to-code=CP1251'],
])('a PO file merges after %s %s', async (program, ...args) => {
  const app = await exported('po', { ...files, 'ru.json': {} })
  fill(app.out, 'ru', 'po', (id) => (id === 'odd' ? ODD : undefined))
  const file = join(app.out, 'ru.po')
  execFileSync(program, [...args, '-o', file, file])
  await app.merge()
  expect(app.json('ru.json')).toEqual({ odd: ODD })
})

test('another XLIFF reader finds the languages, texts and notes', async () => {
  const app = await exported('xliff')
  const { sourceLanguage, targetLanguage, resources } = await xliff12ToJs(app.text('ru.xlf'))
  expect([sourceLanguage, targetLanguage]).toEqual(['en', 'ru'])
  expect(resources.messages).toMatchObject({
    files: { source: FILES, target: '', note: FILES_NOTE },
    odd: { source: files['en.json'].odd, target: ODD },
    hi: { target: 'Привет, {имя}', note: expect.stringContaining('uses {имя}') },
    'views/cart.days.1': { source: 'Tue', target: 'Вт' },
  })
  expect(app.text('ru.xlf')).toContain('<target state="needs-l10n">Привет')
})

test('JSON has the source and the notes, and with --missing only the gaps', async () => {
  const app = await exported('json', files, { missing: true })
  expect(JSON.parse(app.text('ru.json'))).toEqual({
    files: { source: FILES, description: FILES_NOTE, translation: '' },
    hi: { source: 'Hi {name}', description: expect.stringContaining('It was: Привет'), translation: '' },
    'views/cart.days.0': { source: 'Mon', translation: '' },
  })
})

test('each kind of argument has its note', async () => {
  const a =
    '{d, date} {p, number, ::currency/EUR} {n} {n, number} {g, select, f {} other {}} {o, selectordinal, other {#}}'
  const app = await exported('json', { 'en.json': { a }, 'fr.json': {} })
  expect(JSON.parse(app.text('fr.json')).a.description.split('\n')).toEqual([
    '{d}: a date or a time.',
    '{p}: an amount of money.',
    '{n}: a number.',
    '{g}: picks one of f, other. Keep these words, and translate the text of each.',
    '{o}: a place in an order, shown by #. Write the forms one (1), other (0, 2, 3).',
    APOSTROPHE_NOTE,
  ])
})

test('what a format cannot hold is listed', async () => {
  const app = await exported('xliff', {
    'en.ts': `export default { hi: (name) => name, bell: 'a\\x07', own: 'Own', text: '{a}' }`,
    'fr.ts': `export default { own: () => 'x', old: 'Vieux' }`,
  })
  expect(summaries(app.problems)).toEqual([
    'fr NEEDS_DEVELOPER hi',
    'fr NEEDS_DEVELOPER bell',
    'fr NEEDS_DEVELOPER own',
    'fr STALE_KEY old',
  ])
  expect((await xliff12ToJs(app.text('fr.xlf'))).resources.messages.text.source).toBe("'{'a'}'")
  await expect(exported('po', { 'en.json': { a: 'A' } })).rejects.toThrow('--missing --language fr')
})

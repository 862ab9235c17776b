import { chmodSync, lstatSync, readFileSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { readFolder, summaries } from '../../fixtures/project.js'
import { exportCatalogs } from '../export-catalogs.js'
import { poFile, returning, xliffFile } from '../fixtures/translator.js'

const en = {
  a: 'A',
  hi: 'Hi {name}',
  n: '{n, plural, one {# file} other {# files}}',
  days: ['Mon', 'Tue', 'Wed'],
}
const files = { 'en.json': en, 'en/cart.json': { a: 'Cart' } }
const entry = (id, source, text) => `msgctxt "${id}"\nmsgid "${source}"\nmsgstr "${text}"\n`

test('takes the good messages, and reports the others as check does', async () => {
  const app = returning(
    { ...files, 'ru.json': { hi: 'Привет, {name}' } },
    {
      'ru.json': {
        a: 'А',
        hi: 'Привет',
        n: '{n, plural, other {# ф.}}',
        days: ['{', '{x}', { b: 'Б' }],
        old: 'Старое',
      },
    },
  )
  const { ok, problems } = await app.merge()
  expect(app.json('ru.json')).toEqual({ a: 'А', hi: 'Привет, {name}', n: '{n, plural, other {# ф.}}' })
  expect([ok, ...summaries(problems)]).toEqual([
    false,
    'ru LOST_ARGUMENT hi',
    'ru INVALID_ICU days.0',
    'ru INVENTED_ARGUMENT days.1',
    'ru WRONG_SHAPE days.2.b',
    'ru STALE_KEY old',
    'ru MISSING_PLURAL n',
  ])
  expect(problems[0]).toMatchObject({ file: join(app.out, 'ru.json'), line: 3 })
  expect(problems[4].fix).toContain('Старое')
})

test('blanks no translation and no list item', async () => {
  const fr = { a: 'Un', hi: 'Salut {name}', days: ['lun', null, 'mer'] }
  const app = returning({ ...files, 'fr.json': fr }, { 'fr.json': { a: ' ', hi: null, days: ['', 'mar'] } })
  expect((await app.merge()).passedOver).toEqual({ unchanged: 0, untranslated: 3, left: 0 })
  expect(app.json('fr.json')).toEqual({ ...fr, days: ['lun', 'mar', 'mer'] })
})

test("the default language's words are no translation, unless --keep-same says so", async () => {
  const app = returning({ ...files, 'fr.json': { hi: 'Salut {name}' } })
  await exportCatalogs({ ...app, missing: true })
  expect(await app.merge()).toMatchObject({ changes: [], passedOver: { left: 6 } })
  expect((await app.merge({ keepSame: true })).changes).toHaveLength(6)

  const other = returning(
    { ...files, 'fr.json': { hi: 'Salut {name}' } },
    { 'fr.po': poFile(entry('a', 'A', 'A') + entry('hi', en.hi, en.hi)) },
  )
  expect(summaries((await other.merge()).problems)).toEqual(['fr NOT_MERGED hi'])
  expect(other.json('fr.json')).toEqual({ a: 'A', hi: 'Salut {name}' })
})

test('a plain export comes back with its name and its edits, and never changes the default language', async () => {
  const app = returning({ ...files, 'fr.json': { a: 'Un', old: 'Vieux' } })
  await exportCatalogs(app)
  expect(await app.merge()).toMatchObject({ changes: [], problems: [] })
  app.write({ '../out/en.json': { a: 'B' }, '../out/fr.json': { 'days.0': 'lun', $: 'Français {FR}' } })
  expect(summaries((await app.merge()).problems)).toEqual(['en NOT_MERGED a'])
  expect(app.json('en.json')).toEqual(en)
  expect(Object.entries(app.json('fr.json'))).toEqual(
    Object.entries({ $: 'Français {FR}', a: 'Un', days: ['lun'], old: 'Vieux' }),
  )
})

test('a translation of text that has since changed fills a gap, and replaces nothing', async () => {
  const returned = poFile(entry('a', 'Old', 'Vieux') + entry('days.0', 'Monday', 'lundi'))
  const app = returning({ ...files, 'fr.json': { a: 'Un' } }, { 'fr.po': returned })
  expect(summaries((await app.merge()).problems)).toEqual(['fr NOT_MERGED a', 'fr REVIEW days.0'])
  expect(app.json('fr.json')).toEqual({ a: 'Un', days: ['lundi'] })
})

test('of two files that disagree, neither wins', async () => {
  const app = returning(files, {
    'fr.json': { a: 'Un', 'days.0': 'lun' },
    'fr (1).json': { a: 'Une', days: ['lun'] },
  })
  expect(summaries((await app.merge()).problems)).toEqual(['fr DUPLICATE_KEY a'])
  expect(app.json('fr.json')).toEqual({ days: ['lun'] })
})

test('text for a script is listed, and text for a place of another shape destroys nothing', async () => {
  const own = {
    ...files,
    'fr.ts': `export default { hi: (name) => name }`,
    'de.json': { a: { b: 'B' }, days: 'Tage' },
  }
  const app = returning(own, { 'fr.json': { a: 'Un "a"' }, 'de.json': { a: 'Ein', days: ['Mo'] } })
  const before = readFolder(app.dir)
  const { problems } = await app.merge()
  expect(summaries(problems)).toEqual(['de WRONG_SHAPE a', 'de WRONG_SHAPE days.0', 'fr NEEDS_DEVELOPER a'])
  expect(problems[2].fix).toContain('"Un \\"a\\""')
  expect(readFolder(app.dir)).toEqual(before)
})

const po = (language, id = 'a', source = 'A') => poFile(entry(id, source, 'X'), { language })

test.each([
  ['fr.po', po('fr_FR'), 'fr.json'],
  ['PT-br.json', { a: 'X' }, 'pt_BR.json'],
  ['pt-BR/cart.json', { a: 'X' }, 'pt_BR/cart.json'],
  ['vendor/week 1/de/cart.json', { a: 'X' }, 'de/cart.json'],
  ['cart/fr.json', { a: 'X' }, 'fr/cart.json'],
  ['messages.fr.json', { a: 'X' }, 'fr.json'],
  ['fil.json', { a: 'X' }, 'fil.json'],
  ['fr/LC_MESSAGES/messages.po', po(''), 'fr.json'],
  ['final.po', po('de_CH', 'cart.a', 'Cart'), 'de-CH/cart.json'],
  [
    'en.xlf',
    xliffFile('<trans-unit id="9" resname="a"><source>A</source><target>X</target></trans-unit>'),
    'fr.json',
  ],
  ['fr/gone.json', { a: 'X' }, undefined],
])('%s finds its catalog', async (name, content, file) => {
  const own = { ...files, 'fr.json': {}, 'pt_BR.json': {} }
  const app = returning(own, { [name]: content })
  const expected = file ? [join(app.dir, file)] : []
  for (const dir of [app.out, join(app.out, name)]) {
    // Given alone, a file has no folder of its own to name a namespace.
    if (dir !== app.out && name === 'cart/fr.json') continue
    expect((await app.merge({ dir, dryRun: true })).files.map((one) => one.file)).toEqual(expected)
  }
})

test.each([
  ['fr.po', po('de'), /path says "fr", but it declares "de"/, 'de'],
  ['pt.po', po('pt_BR'), /path says "pt", but it declares "pt_BR"/, 'pt-BR'],
  ['final.json', { a: 'X' }, /names a known language/, 'it'],
])('the language of %s is not guessed', async (name, content, reason, language) => {
  const app = returning({ ...files, 'pt-BR.json': {} }, { [name]: content })
  await expect(app.merge()).rejects.toThrow(reason)
  await app.merge({ language })
  expect(app.json(`${language}.json`)).toEqual({ a: 'X' })
})

test("--language drops a tool's region, but never writes one language over another", async () => {
  const app = returning({ ...files, 'fr.json': { a: 'Un' } }, { 'de.po': po('de'), 'fr_FR.po': po('fr_FR') })
  await expect(app.merge({ language: 'fr' })).rejects.toThrow('It is in "de", but --language says "fr"')
  await app.merge({ dir: join(app.out, 'fr_FR.po'), language: 'fr' })
  expect(app.json('fr.json')).toEqual({ a: 'X' })
})

test('a format that is not read is named, with what to do', async () => {
  const app = returning(files, { 'fr.ods': 'x', 'readme.txt': 'x', '__MACOSX/fr.po': 'x' })
  await expect(app.merge()).rejects.toThrow(
    /fr\.ods: warning: It is a spreadsheet.*saved as JSON, XLIFF, PO, XLSX or CSV/,
  )
  app.write({ '../out/fr.json': { a: 'Un' } })
  expect(await app.merge()).toMatchObject({
    problems: [{ code: 'IGNORED_FILE' }],
    ignored: [join(app.out, 'readme.txt')],
  })
  await expect(app.merge({ dir: app.root })).rejects.toThrow('holds the catalogs themselves')
})

test('a catalog keeps its encoding, its permissions and its link', async () => {
  const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')
  const app = returning({ ...files, '../real.json': utf16('{ "a": "é" }') }, { 'fr.json': { hi: '{name}' } })
  const [real, link] = [join(app.root, 'real.json'), join(app.dir, 'fr.json')]
  symlinkSync(real, link)
  chmodSync(real, 0o640)
  await app.merge()
  expect(readFileSync(real)).toEqual(utf16('{ "a": "é", "hi": "{name}" }'))
  expect([lstatSync(link).isSymbolicLink(), statSync(real).mode & 0o777]).toEqual([true, 0o640])
})

test('when one file cannot be written, none is', async () => {
  const app = returning(
    { ...files, 'de.json': {}, fr: 'A file where a folder is needed.' },
    { 'de.json': { a: 'Ein' }, 'es/cart.json': { a: 'Cesta' }, 'fr.json': { 'cart.a': 'Panier' } },
  )
  const before = readFolder(app.dir)
  await expect(app.merge()).rejects.toThrow(/EEXIST|ENOTDIR/)
  expect(readFolder(app.dir)).toEqual(before)
})

test('the command shows what it would do, what it replaced, and fails for a refused message', () => {
  const app = returning({ ...files, 'fr.json': { a: 'Un' } }, { 'fr.json': { a: 'Une', days: ['lun'] } })
  const [before, file] = [readFolder(app.dir), join('locale', 'fr.json')]
  expect(app.run('merge', 'out', '--into', 'locale', '--dry-run')).toMatchObject({
    status: 0,
    stdout: `${file}: "a": "Un" → "Une"\n${file}: "days.0": "lun"\n${file}: 2 messages
Would merge 2 messages into 1 file (0 unchanged, 0 untranslated, 0 not merged): no problems.\n`,
  })
  expect(readFolder(app.dir)).toEqual(before)

  app.write({ '../package.json': { intlState: { dir: 'locale' } }, '../out/de.json': { hi: 'Hallo' } })
  expect(app.run('merge', 'out')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('"Un" → "Une"'),
    stderr: expect.stringContaining('lost {name}'),
  })
  expect(app.json('fr.json')).toEqual({ a: 'Une', days: ['lun'] })
})

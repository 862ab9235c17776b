import { symlinkSync, truncateSync } from 'node:fs'
import { basename, join } from 'node:path'
import { expect, test } from 'vitest'
import { build } from '../build/build.js'
import { project, readFolder } from '../fixtures/project.js'
import { standardSpelling } from './language-codes.js'
import { readLanguages } from './read-languages.js'

const JSON_TEXT = '{\n  "a": "Ação 😀 {n}"\n}\n'
const SCRIPT = 'export default {\n  a: `Ação\n😀`,\n}\n'
const utf16 = (text) => Buffer.from(text, 'utf16le')
const SAVED = {
  'a byte-order mark': (text) => `\uFEFF${text}`,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'UTF-16LE': (text) => utf16(`\uFEFF${text}`),
  'UTF-16BE': (text) => utf16(`\uFEFF${text}`).swap16(),
  'UTF-16 with no mark': utf16,
  'comments and a trailing comma': (text) => `// note\n${text.replace('"\n}', '", /* x */\n}')}`,
}

async function outputOf(files) {
  const app = project({ 'en.json': { a: 'A {n}' }, ...files })
  await build(app)
  return readFolder(app.out)
}

test.each(Object.entries(SAVED))('files with %s build as clean ones do', async (_, save) => {
  expect(await outputOf({ 'pt-BR.json': save(JSON_TEXT), 'pt.ts': save(SCRIPT) })).toEqual(
    await outputOf({ 'pt-BR.json': JSON_TEXT, 'pt.ts': SCRIPT }),
  )
})

test.each(['pt_BR.json', 'PT-br.json', 'pt-br.JSON', 'pt-BR.jsonc'])(
  '%s builds as pt-BR.json does',
  async (name) => {
    expect(await outputOf({ [name]: JSON_TEXT })).toEqual(await outputOf({ 'pt-BR.json': JSON_TEXT }))
  },
)

test('codes get their standard case, and no other change', () => {
  const spelled = ['ZH_hant_tw', 'es_419', 'iw', 'ca-VALENCIA', 'en-x-ab'].map(standardSpelling)
  expect(spelled).toEqual(['zh-Hant-TW', 'es-419', 'iw', 'ca-valencia', 'en-x-ab'])
})

test('tells languages from helpers and stray files', async () => {
  const broken = 'import "./gone"'
  const app = project({
    'en.ts': `import { id } from './id.js'\nexport default { a: id('A') }`,
    'en/ns.json': {},
    'fil/ns.json': {},
    'qya.json': { $: 'Quenya' },
    'id.ts': 'export const id = (text) => text',
    'en/helpers.ts': 'export const one = 1',
    'fmt.ts': `export default { a: 'x' }`,
    'src/data.json': {},
    'app.json': '[',
    'en copy.json': {},
    'en-old.json': {},
    'index.ts': broken,
    'lib.ts': broken,
    ...Object.fromEntries(
      ['en.d.ts', 'en.test.ts', '.DS_Store', '._fr.json', 'fr.json~', 'en/_draft.ts', 'README.md'].map(
        (name) => [name, broken],
      ),
    ),
  })
  symlinkSync(join(app.dir, 'en'), join(app.dir, 'en/loop'), 'junction')
  const { languages, failures, ignored } = await readLanguages(app)
  expect(languages.map(({ code, catalogs }) => [code, ...catalogs.keys()])).toEqual([
    ['en', '', 'ns'],
    ['fil', 'ns'],
    ['qya', ''],
  ])
  expect(failures).toEqual([])
  expect(
    ignored
      .map((file) => basename(file))
      .sort()
      .join(),
  ).toBe('app.json,data.json,en copy.json,en-old.json,fmt.ts,helpers.ts,id.ts,index.ts,lib.ts')
})

test.each([
  ['en.json', Buffer.from('{\n"a": "Ação"}', 'latin1'), /en\.json:2: .*legacy code page/],
  ['en.ts', Buffer.from('export default {a: "é"}', 'latin1'), /en\.ts:1: .*legacy code page/],
  ['en.json', Buffer.from([0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0]), /UTF-32/],
  ['en.json', '{\n"a": "A"\n"b": "B"}', /en\.json:3: .*comma expected/],
  ['en.json', '["a"]', /no JSON object/],
  ['en.json', '', /is empty/],
  ['en.json', '{"a":'.repeat(100_000), /nested over 32 deep/],
  ['en.json', { a: '<b>'.repeat(33) + '{x}' + '</b>'.repeat(33) }, /nested over 32 deep/],
  ['en.json', { a: '<b>'.repeat(30_000) }, /nested over 32 deep/],
  ['en.json', { a: '{a}'.repeat(40_000) }, /over 100000 characters/],
])('case %#: %s is refused with its cause', async (name, content, error) => {
  await expect(build(project({ [name]: content }))).rejects.toThrow(error)
})

test('a file past the limit is refused unread', async () => {
  const app = project({ 'en.json': '' })
  truncateSync(join(app.dir, 'en.json'), 50e6 + 1)
  await expect(build(app)).rejects.toThrow('over 50 MB')
})

import { execFileSync } from 'node:child_process'
import { chmodSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { untranslatedApp } from '../extract/fixtures/untranslated-app.js'
import { app as newApp } from '../fixtures/new-app.js'
import { findUnextracted } from '../extract/find-unextracted.js'

const TEA = 'export function Tea() {\n  return <p>Green tea</p>\n}\n'

test('--check fails until the text is extracted, and --dry-run writes nothing', () => {
  const { run, text, catalog } = untranslatedApp({
    'src/Tea.jsx': TEA,
    'src/Tea.test.jsx': TEA,
    'src/Tea.stories.jsx': TEA,
  })
  expect(run('extract', 'src', '--check')).toMatchObject({
    status: 1,
    stdout: `src/Tea.jsx:2: error: "Green tea": The text is in no catalog. Run "intl-state extract" on this file, which moves the text or says why it cannot.
Checked 1 file: 1 error.\n`,
  })
  expect(run('extract', 'src', '--dry-run').stdout).toBe(`Would rewrite src/Tea.jsx
  tea.greenTea: Green tea
Would move 1 message from 1 file to locale/en.json.\n`)
  expect([text('src/Tea.jsx'), catalog()]).toEqual([TEA, { $: 'English' }])
  expect(run('extract', 'src/Tea.jsx').status).toBe(0)
  expect(run('extract', 'src', '--check').status).toBe(0)
})

test("a folder's uncommitted file is refused, and a file that is named is not", async () => {
  const { root, write, extract, catalog } = untranslatedApp({
    'src/Tea.jsx': TEA,
    '.gitignore': 'node_modules',
  })
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@localhost', ...args], { cwd: root })
  for (const args of [
    ['init', '-q'],
    ['add', '.'],
    ['commit', '-qm', 'Start'],
  ])
    git(...args)
  write({ 'src/Cup.jsx': TEA })
  await expect(extract({ allowDirty: false })).rejects.toThrow(/Cup.jsx: error: .*git does not have it/)
  expect(catalog()).toEqual({ $: 'English' })
  await extract({ allowDirty: false, paths: [join(root, 'src/Cup.jsx')] })
  await extract({ allowDirty: false })
  expect(Object.keys(catalog())).toEqual(['$', 'cup', 'tea'])
})

test('the catalog is written before the code, and put back if the code was saved meanwhile', async () => {
  const { write, extract, text, catalog } = untranslatedApp({ 'src/Tea.jsx': TEA })
  const catalogWritten = new Promise((resolve) => {
    const look = () => (catalog().tea ? resolve() : setImmediate(look))
    look()
  })
  const done = extract({ pause: 300 })
  await catalogWritten
  expect(text('src/Tea.jsx')).toBe(TEA)
  write({ 'src/Tea.jsx': `${TEA}// typed meanwhile\n` })
  await expect(done).rejects.toThrow('The file changed while it was being read.')
  expect([text('src/Tea.jsx'), catalog()]).toEqual([`${TEA}// typed meanwhile\n`, { $: 'English' }])
})

test('a folder such as mocks is passed over, unless it is named', async () => {
  const { root, extract } = untranslatedApp({ 'src/mocks/Tea.jsx': TEA, 'dist/Tea.jsx': TEA })
  expect((await extract()).files).toEqual([])
  expect((await extract({ paths: [join(root, 'src/mocks')] })).files).toHaveLength(1)
})

test('a read-only file changes nothing', async () => {
  const { root, extract, text, catalog } = untranslatedApp({ 'src/Cup.jsx': TEA, 'src/Tea.jsx': TEA })
  chmodSync(join(root, 'src/Tea.jsx'), 0o444)
  await expect(extract()).rejects.toThrow('read-only')
  expect([text('src/Cup.jsx'), catalog()]).toEqual([TEA, { $: 'English' }])
})

test('a file keeps its encoding and line ends, and the catalog its comments', async () => {
  const saved = (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le')
  const { root, extract, text } = untranslatedApp({
    'src/Tea.jsx': saved(TEA),
    'locale/en.json': '{\n\t// Ours\n\t"tea": {\n\t\t"old": "Old"\n\t}\n}\n',
  })
  await extract()
  expect(readFileSync(join(root, 'src/Tea.jsx'))).toEqual(
    saved(`import { useLang } from '@intl-state/redux'

export function Tea() {
  const lang = useLang()
  return <p>{lang.tea.greenTea()}</p>
}\n`),
  )
  expect(text('locale/en.json')).toBe(
    '{\n\t// Ours\n\t"tea": {\n\t\t"old": "Old",\n\t\t"greenTea": "Green tea"\n\t}\n}\n',
  )
})

test("a key is none that a message, a namespace or a translation's old text has", async () => {
  const { extract, catalog } = untranslatedApp({
    'src/Tea.jsx': TEA,
    'src/Cup.jsx': TEA,
    'src/pot/index.jsx': TEA,
    'locale/en.json': { cup: 'Cup' },
    'locale/en/pot.json': { title: 'Pot' },
    'locale/fr.json': { tea: { greenTea: 'Autre chose' } },
  })
  await extract()
  const added = { greenTea: 'Green tea' }
  expect(catalog()).toEqual({ cup: 'Cup', cupText: added, tea: { greenTea2: 'Green tea' }, potText: added })
})

test('a file that does not parse is listed, fails the check, and stops no other', async () => {
  const { extract, check, catalog } = untranslatedApp({
    'src/Tea.jsx': TEA,
    'src/Cup.jsx': 'const a = <p>Tea</b>',
  })
  expect((await extract()).problems).toMatchObject([{ code: 'INVALID_FILE', line: 1 }])
  expect(catalog().tea).toBeDefined()
  expect(await check()).toMatchObject([{ severity: 'error', code: 'INVALID_FILE' }])
})

test.each([
  [{}, { paths: ['nowhere'] }, 'There is no such file or folder'],
  [{ 'package.json': {} }, {}, 'whether the app uses Redux or MobX'],
  [
    { 'package.json': { intlState: { extract: { props: 'badge' } } } },
    { adapter: 'mobx' },
    'It takes two lists',
  ],
  [{ 'locale/de.js': 'export default { $: "Deutsch" }' }, { defaultLanguage: 'de' }, 'only to JSON'],
])('refuses %j with %j', async (files, options, error) => {
  await expect(untranslatedApp({ 'src/Tea.jsx': TEA, ...files }).extract(options)).rejects.toThrow(error)
})

test('what init writes passes the check', async () => {
  const { root, init } = newApp()
  await init()
  expect(await findUnextracted([join(root, 'src')], join(root, 'src/locale'))).toMatchObject({
    files: 4,
    problems: [],
  })
})

import { join } from 'node:path'
import { expect, test } from 'vitest'
import { project } from '../fixtures/project.js'
import { readProject } from '../check/read-project.js'
import { unusedKeys } from './unused-keys.js'

const CATALOGS = {
  'en.json': { a: 'A', b: 'B', 'x.y': 'Y', status: { on: 'On', off: 'Off' }, form: { ok: 'OK', no: 'No' } },
  'en/help.json': { top: 'Top', end: 'End' },
}

async function check(files, options) {
  const app = project(CATALOGS)
  app.write(Object.fromEntries(Object.entries(files).map(([name, code]) => [`../src/${name}`, code])))
  const { languages } = await readProject(app)
  const problems = await unusedKeys(languages, { src: app.root, ...options })
  return { app, problems, keys: problems.map(({ key }) => key).join(' ') }
}

test('lists each key that no code uses, at its line', async () => {
  const { app, problems, keys } = await check({
    'app.tsx': `const A = () => <p>{useLang().a()}{useScope('help').top()}{lang.form.ok()}</p>`,
    'app.d.ts': `type Key = 'b'`,
    'node_modules/lib/index.js': 'lang.b()',
  })
  expect(keys).toBe('b x.y status.on status.off form.no end')
  expect(problems[0]).toMatchObject({
    severity: 'warning',
    code: 'UNUSED_KEY',
    file: join(app.dir, 'en.json'),
    line: 3,
  })
})

test('never lists one that a template, a passed group, JSON or markup may reach', async () => {
  const { keys } = await check({
    'a.js': 'export const key = (x) => `status.${x}`',
    'b.jsx': 'export const B = ({ texts }) => <Form labels={texts.form} />',
    'menu.json': { b: 'x.y' },
    'c.vue': `<template><p :title="lang.a()">{{ lang.help?.top() }}</p></template>`,
  })
  expect(keys).toBe('b end')
})

test('never lists one that only YAML, other data or a hidden folder names', async () => {
  const { keys } = await check({
    'app.ts': '',
    'menu.yaml': 'items:\r\n  - label: status.on # Shown first\r\n  - [x.y, "form.ok"]',
    'legacy.csv': Buffer.from('caf\xe9;help.top', 'latin1'),
    '.storybook/preview.tsx': 'lang.a()',
    '.next/chunk.js': 'lang.b()',
    '.intl-state-sources/fr.jsonl': '["status.off"]',
    'fr.po': 'msgctxt "form.no"',
    'data.bin': Buffer.from([0, 0, 255, 1]),
  })
  expect(keys).toBe('b status.off form.no end')
})

test('follows a wrapper of `useLang` from another file', async () => {
  const { problems } = await check({
    'a.ts': `import { useT } from './hooks'\nuseT()[key]()`,
    'hooks.ts': 'export const useT = () => useLang()',
  })
  expect(problems).toMatchObject([{ code: 'DYNAMIC_KEY', file: expect.stringContaining('a.ts'), line: 2 }])
})

test.each([`createSlice({ name: 'form' })`, 'useSelector((state) => state.form)'])(
  'takes the name of a group in %s for a use of all its keys',
  async (code) => expect((await check({ 'a.ts': code })).keys).toBe('a b x.y status.on status.off top end'),
)

test('lists none where any key may be asked for, until the keys from data are named', async () => {
  const files = { 'toast.ts': `\r\ntranslate(lang, toast)`, 'list.svelte': '{lang[key]()}' }
  expect((await check(files)).problems).toMatchObject([
    { code: 'DYNAMIC_KEY', file: expect.stringContaining('list.svelte'), line: 1 },
    { code: 'DYNAMIC_KEY', file: expect.stringContaining('toast.ts'), line: 2 },
  ])
  expect((await check(files, { keep: ['status', 'form.*', '*.top'] })).keys).toBe('a b x.y end')
})

test('lists none if a file does not parse', async () => {
  const { problems } = await check({ 'a.ts': 'lang.a()\nconst = 1' })
  expect(problems).toMatchObject([{ severity: 'error', code: 'INVALID_FILE', line: 2 }])
})

test('reads UTF-16, and passes over a built folder', async () => {
  const { app } = await check({
    'a.ts': Buffer.from('\uFEFFlang.a(); show(lang.status, lang.form)', 'utf16le'),
  })
  await app.built()
  const problems = await unusedKeys((await readProject(app)).languages, { src: app.root })
  expect(problems.map(({ key }) => key)).toEqual(['b', 'x.y', 'top', 'end'])
})

test('refuses a folder that is missing or has no code', async () => {
  await expect(check({}, { src: 'no such folder' })).rejects.toThrow('There is no such folder.')
  await expect(check({})).rejects.toThrow('There is no code here.')
})

import { existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { format } from 'prettier'
import { describe, expect, test } from 'vitest'
import { app, MAIN, PROVIDED, reduxApp, storeWith } from '../fixtures/new-app.js'
import { readFolder } from '../fixtures/project.js'
import { init } from './init.js'

test('the command lists what it wrote, and then needs no arguments', () => {
  const ours = ['core', 'cli', 'mobx', 'vite'].map((name) => `@intl-state/${name}`)
  const { run, text } = app({ 'pnpm-lock.yaml': '' }, ['vite', 'react', ...ours])
  expect(run('init').stdout).toBe(`Found MobX, Vite and pnpm.
  Wrote  src/locale/en.json              the default language
  Wrote  src/locale/fr.json              a translation to try
  Wrote  src/lang-store.ts               the chosen language, remembered in localStorage
  Wrote  src/LanguageSelect.tsx          the select box
  Wrote  src/LanguageFallback.tsx        a notice with a retry, if no language loads
  Edited src/main.tsx                    the provider and the select box
  Edited vite.config.ts                  the plugin
  Edited package.json                    the settings, the script "build"
  Wrote  src/locale/.intl-state-sources  what each translation was made from
  Wrote  src/locale/intl-state-env.d.ts  the types

Install the store library:
  pnpm add mobx

Start the app with: pnpm run dev
`)
  expect(JSON.parse(text('package.json'))).toMatchObject({
    intlState: { dir: 'src/locale', default: 'en' },
    scripts: { dev: 'vite', build: 'intl-state types && tsc -b && vite build' },
  })
  expect(run('check').stdout).toMatch(/2 languages: no problems/)
})

test.each([
  ['MobX', () => app()],
  ['a new Redux store', () => reduxApp()],
  [
    'a Redux store',
    () =>
      reduxApp({ 'src/main.tsx': PROVIDED, 'src/store.ts': storeWith('configureStore({ reducer: {} })') }),
  ],
  ['another bundler', () => app({}, ['webpack', 'react', 'mobx'])],
])('a second run changes nothing, with %s', async (_, make) => {
  const made = make()
  await made.init()
  const [files, config] = [made.files(), made.text('vite.config.ts')]
  expect(made.text('src/main.tsx')).toContain('<LangProvider')
  expect((await init(made)).plan.writes).toEqual([])
  expect([made.files(), made.text('vite.config.ts')]).toEqual([files, config])
})

test("edits keep a file's mark, line endings, tabs, quotes and strings", async () => {
  const windows = (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`
  const made = reduxApp({
    'package.json': windows('{\n\t"dependencies": {\n\t\t"vite": "8", "react": "19", "redux": "5"\n\t}\n}\n'),
    'src/main.tsx': windows(PROVIDED),
    'src/store.ts': storeWith('configureStore({ reducer: {} })'),
  })
  await made.init()
  expect(made.text('package.json')).toMatch(
    /^\uFEFF[^]*\r\n\t"intlState": {\r\n\t\t"dir": "src\/locale",\r\n/,
  )
  expect(made.text('src/main.tsx')).toBe(
    windows(`import { createRoot } from "react-dom/client";
import { Provider } from "react-redux"; // state
import { LangProvider } from "@intl-state/redux";
import { LanguageSelect } from "./LanguageSelect";
import { LanguageFallback } from "./LanguageFallback";
import { langSlice } from "./lang-slice";

createRoot(root).render(
\t<Provider store={store}>
\t\t<LangProvider slice={langSlice} fallback={<LanguageFallback />}>
\t\t\t<LanguageSelect />
\t\t\t<App
\t\t\t\ttitle={\`two
lines\`}
\t\t\t/>
\t\t</LangProvider>
\t</Provider>
);
`),
  )
})

describe('the plugin', () => {
  test.each([
    ['export default {}', '{ plugins: [intlState()] }'],
    ['export default defineConfig(({ mode }) => ({ plugins: [(a())] }))', '[(a()), intlState()]'],
    ['export default defineConfig(() => { load(); return { plugins: [] } })', '[intlState()]'],
    [
      'const plugins = [\n  a() // why\n]\nexport default { plugins } satisfies C',
      'a(), // why\n  intlState()\n',
    ],
  ])('is added to %j', async (code, expected) => {
    const made = app({ 'vite.config.ts': code })
    await made.init()
    expect(made.text('vite.config.ts')).toMatch(/^import intlState from '@intl-state\/vite'\n/)
    expect(made.text('vite.config.ts')).toContain(expected)
  })

  test.each([
    'export default { ...shared }',
    'export default { plugins: makePlugins() }',
    'export default () => { if (a) return { plugins: [] }; return { plugins: [] } }',
    'const { a } = { plugins: [] }; export default a',
    'module.exports = { plugins: [] }',
    'export default { plugins: [',
    Buffer.from('// café\nexport default {}', 'latin1'),
    Buffer.from('\uFEFFexport default {}', 'utf16le'),
  ])('is left to the user in %s', async (code) => {
    const made = app({ 'vite.config.ts': code })
    expect(await made.init()).toContain('In vite.config.ts, add the plugin')
    expect(readFileSync(join(made.root, 'vite.config.ts'))).toEqual(Buffer.from(code))
  })
})

test("new files are in the app's style, and a stray line does not change it", async () => {
  const made = reduxApp({
    'src/main.tsx': PROVIDED.replace('\n\n', '\n  run();\n'),
    'src/store.ts': storeWith('configureStore({ reducer: {} })'),
  })
  await made.init()
  expect(made.text('src/main.tsx')).toContain('\n\t\t\t<App\n\t\t\t\ttitle')
  for (const filepath of ['src/lang-slice.ts', 'src/LanguageSelect.tsx', 'src/LanguageFallback.tsx'])
    expect(made.text(filepath)).toBe(
      await format(made.text(filepath), { filepath, useTabs: true, printWidth: 110 }),
    )
})

test('takes the catalogs that an app has, and puts their types where tsc looks', async () => {
  const made = app({ 'locale/en-US.json': { title: 'Tea' } })
  expect(await made.init()).toContain('Show the select box')
  expect(JSON.parse(made.text('package.json')).intlState).toEqual({ dir: 'locale', default: 'en-US' })
  expect(Object.keys(readFolder(join(made.root, 'locale')))).toEqual([
    '.intl-state-sources/.gitattributes',
    'en-US.json',
  ])
  expect(made.text('src/intl-state-env.d.ts')).toContain('"title": string')
})

test('keeps a file whose name it wanted, and imports nothing from it', async () => {
  const made = app({ 'src/lang-store.ts': 'export const mine = 1' })
  expect(await made.init()).toContain('src/lang-store.ts is taken')
  expect([made.text('src/lang-store.ts'), made.text('src/main.tsx')]).toEqual(['export const mine = 1', MAIN])
})

test('writes JavaScript for a JavaScript app, under the names of an install from git', async () => {
  const made = app({ 'src/main.jsx': MAIN, 'node_modules/intl-state/package.json': {} })
  for (const path of ['src/main.tsx', 'node_modules/@intl-state'])
    rmSync(join(made.root, path), { recursive: true })
  expect(await made.init()).toBe('')
  expect(made.text('src/lang-store.js')).toMatch(/'intl-state\/detect'[^]*'intl-state\/mobx'/)
  expect(made.text('src/LanguageSelect.jsx')).toContain(`'intl-state/mobx'`)
  expect(made.text('vite.config.ts')).toContain(`'intl-state/vite'`)
})

test('makes no store in a module of an app that renders on a server', async () => {
  const made = app({}, ['vite', 'react', 'mobx', '@react-router/dev'])
  expect(await made.init()).toContain('a store for each request')
  expect(existsSync(join(made.root, 'src/lang-store.ts'))).toBe(false)
})

test.each([
  [{}, ['vite'], {}, /--adapter redux or --adapter mobx/],
  [{}, ['redux', 'mobx'], {}, /both Redux and MobX/],
  [{ 'package.json': '{' }, [], {}, /Broken JSON/],
  [{ 'package.json': { intlState: { dir: 'a' } } }, [], { dir: 'b' }, /already states another folder/],
  [{ 'src/locale/en.json': '{"a":' }, ['mobx'], {}, /en\.json:1: error: Broken JSON/],
])('writes nothing when it refuses %j with %j', async (files, packages, options, message) => {
  const made = app(files, packages)
  const before = made.files()
  await expect(made.init(options)).rejects.toThrow(message)
  expect(made.files()).toEqual(before)
})

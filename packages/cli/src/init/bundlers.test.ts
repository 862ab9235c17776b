import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { app, MAIN } from '../fixtures/new-app.js'
import { init } from './init.js'

function appWith(dependencies, scripts, files = {}) {
  const made = app({
    'package.json': { scripts, dependencies: { react: '19', mobx: '6', ...dependencies } },
    ...files,
  })
  return {
    ...made,
    json: () => JSON.parse(made.text('package.json')),
    has: (path) => existsSync(join(made.root, path)),
  }
}

test('a webpack app gets the ready loader, and scripts that keep it fresh', async () => {
  const made = appWith(
    { webpack: '5' },
    { start: 'webpack serve', build: 'webpack' },
    { '.gitignore': 'a\r\nb' },
  )
  expect(await made.init()).not.toContain('in front of')
  expect(made.json()).toMatchObject({
    intlState: { out: 'src/built-lang' },
    scripts: { start: 'intl-state dev webpack serve', build: 'intl-state build && webpack' },
  })
  expect(made.text('src/lang-store.ts')).toContain(`import { languages } from './built-lang/languages.js'`)
  expect(made.text('src/lang-store.ts')).not.toContain('Register')
  expect(made.text('src/built-lang/languages.d.ts')).toContain('interface Register')
  expect(made.text('.gitignore')).toBe('a\r\nb\r\n/src/built-lang/\r\n')
})

test.each([
  ['^4.4.2', true],
  ['~5.4.0', false],
  ['5.10.1', false],
])('asks for a newer TypeScript than %s: %s', async (typescript, asks) => {
  expect((await appWith({ typescript }).init()).includes('Upgrade TypeScript')).toBe(asks)
})

test('leaves the comments among the scripts', async () => {
  const comments = { '//': 'webpack needs Node 20', note: ['One', 'Two'] }
  const made = appWith({ webpack: '5' }, comments)
  await made.init()
  expect(made.json().scripts).toEqual(comments)
})

test('says what to do where it knows none of the scripts', async () => {
  expect(await appWith({}, { go: 'make' }).init()).toMatch(/intl-state dev\n.*\nintl-state build &&/)
})

test.each([
  ['^5.4.1', undefined, false],
  ['catalog:', '6.3.0', false],
  ['latest', '8.0.0', true],
  ['^7.0.0', undefined, true],
])('Vite %s, installed as %s, takes the plugin: %s', async (vite, version, takesPlugin) => {
  const made = appWith(
    { vite },
    { dev: 'vite' },
    version && { 'node_modules/vite/package.json': { version } },
  )
  await made.init()
  expect([made.text('vite.config.ts').includes('intlState'), made.json().scripts.dev]).toEqual(
    takesPlugin ? [true, 'vite'] : [false, 'intl-state dev vite'],
  )
})

test("tells Parcel and Create React App's Jest how to find our entries", async () => {
  const [parcel, cra] = [appWith({ parcel: '2' }), appWith({ 'react-scripts': '5' })]
  await Promise.all([parcel.init(), cra.init()])
  expect(parcel.json()['@parcel/resolver-default']).toEqual({ packageExports: true })

  const [[pattern, paths]] = Object.entries(cra.json().jest.moduleNameMapper)
  const isFound = (entry) =>
    paths.some((path) => cra.has(`node_modules/${entry.replace(new RegExp(pattern), path)}`))
  expect(['detect', 'internal/store'].filter((name) => !isFound(`@intl-state/core/${name}`))).toEqual([])
})

test.each([
  ['lib/locale', 'lib'],
  ['public/locales', 'src'],
  ['texts', 'src'],
])('init %s writes the code into %s', async (dir, folder) => {
  const made = appWith(
    { webpack: '5' },
    {},
    { 'lib/a.ts': '', 'lib/b.ts': '', 'public/a.js': '', 'public/b.js': '' },
  )
  await made.init({ dir })
  expect([made.has(`${folder}/lang-store.ts`), made.json().intlState.out]).toEqual([
    true,
    `${folder}/built-lang`,
  ])
  expect((await init(made)).plan.writes).toEqual([])
})

test('an app that release 2 set up keeps its scripts and its kind of folder', async () => {
  const scripts = { start: 'webpack serve', lang: 'intl-state build --out src/built-lang' }
  const made = appWith({ webpack: '5' }, scripts, {
    'src/locale/en.json': { a: 'A' },
    'src/lang-store.ts': `import { languageMap as languages } from './built-lang/index.js'
export const langStore = new LangStore({ languages })`,
    'src/main.tsx': MAIN.replace('<App />', '<LangProvider store={langStore}><App /></LangProvider>'),
  })
  expect(await made.init()).toContain('Move an app to the ready loader')
  expect(made.json().scripts).toEqual(scripts)
  expect(made.run('build', '--out', 'src/built-lang').status).toBe(0)
  expect(
    ['index.js', 'manifest.js', 'languages.d.ts'].map((name) => made.has(`src/built-lang/${name}`)),
  ).toEqual([true, true, false])
})

test.each([
  ['expo', `import { registerRootComponent } from 'expo'\n\nregisterRootComponent(App)\n`],
  [
    'react-native',
    `import { AppRegistry } from 'react-native'\n\nAppRegistry.registerComponent(name, () => App)\n`,
  ],
])('wraps the root component of an app on %s, and writes nothing for a browser', async (name, entry) => {
  const made = appWith({ [name]: '*' }, {}, { 'index.js': entry, 'src/main.tsx': '' })
  await made.init()
  expect(made.text('index.js')).toMatch(/from '.\/src\/with-languages'\n[^]*withLanguages\(App\)\)\n$/)
  expect(Object.values(made.files()).join()).not.toMatch(/<select|<p |LocalStorage|window/)
  expect((await init(made)).plan.writes).toEqual([])
})

test.each([
  ['7.2.9', '@reduxjs/toolkit'],
  ['8.0.2', '@reduxjs/toolkit@1'],
  ['8.1.2', '@reduxjs/toolkit@1'],
  ['8.1.3', '@reduxjs/toolkit'],
  ['9.2.0', '@reduxjs/toolkit'],
])('an app on React Redux %s is told to install %s', async (version, toolkit) => {
  const dependencies = { webpack: '5', react: '18', redux: '4', 'react-redux': version }
  const todos = await app({ 'package.json': { dependencies } }).init()
  expect(/^(?:npm install|\w+ add) (.*)$/m.exec(todos)[1]).toBe(toolkit)
})

test.each([
  ['Salut {nom}', true],
  ['Salut {name}', false],
])('says whether the translation "%s" that it found has an error', async (hello, isFaulty) => {
  const catalogs = { 'src/locale/en.json': { hello: 'Hi {name}' }, 'src/locale/fr.json': { hello } }
  const todos = await appWith({ webpack: '5' }, {}, catalogs).init()
  expect(todos.includes('Some messages have errors')).toBe(isFaulty)
})

import { join } from 'node:path'
import { expect, test } from 'vitest'
import { sourceFiles } from '../app-code/source-files.js'
import { load, project, readFolder } from '../fixtures/project.js'
import { build } from './build.js'

const CATALOGS = {
  'en.json': { a: 'A', b: 'B' },
  'en/shop.json': { buy: 'Buy' },
  'fr.json': { a: 'Á', b: 'Bé' },
  'fr/shop.json': { buy: 'Acheter' },
  'de.json': { a: 'Ä' },
  '../package.json': { type: 'module' },
}

async function built(files = {}) {
  const app = project({ ...CATALOGS, ...files })
  await build({ ...app, forBundler: true })
  return app
}

function langOf(languages, code) {
  return new (load('@intl-state/core').Intl)(languages.languageMap, code)
}

test('languages.js loads one language, and reports to its error handler', async () => {
  const { languages } = load(join((await built()).out, 'languages.js'))
  expect(languages.languageMap.availables).toEqual(['en', 'de', 'fr'])
  await languages.load('fr')
  expect(langOf(languages, 'fr').a()).toBe('Á')
  expect(['en', 'de', 'fr'].filter((code) => languages.isLoaded(code))).toEqual(['fr'])

  const errors = []
  languages.setErrorHandler(({ code, key }) => errors.push(`${code} ${key}`))
  await languages.load('de')
  expect([langOf(languages, 'de').b(), errors]).toEqual(['B', ['MISSING_TRANSLATION b']])
})

test('after load-all.js, a store has its text with no wait', async () => {
  const { out } = await built()
  load(join(out, 'load-all.js'))
  const { languages } = load(join(out, 'languages.js'))
  const { lang } = new (load('@intl-state/mobx/store').LangStore)({ languages, preferences: ['fr'] })
  expect([lang.a(), lang.shop.buy()]).toEqual(['Á', 'Acheter'])
})

test('an edit replaces one file, and no file appears or vanishes', async () => {
  const app = await built()
  const before = readFolder(app.out)
  app.write({ 'fr.json': { a: 'Autre', b: 'Bé' } })
  await build({ ...app, forBundler: true })
  const after = readFolder(app.out)
  expect(Object.keys(after)).toEqual(Object.keys(before))
  expect(Object.keys(after).filter((path) => after[path] !== before[path])).toEqual(['fr.js'])
})

test("the folder does not count as the app's code", async () => {
  const { root, out } = await built()
  expect(sourceFiles(root).filter((file) => file.startsWith(out))).toEqual([])
})

test('a folder that was built to be served loses the files that were for that', async () => {
  const app = project(CATALOGS)
  await build(app)
  await build({ ...app, forBundler: true })
  expect(readFolder(app.out)).toEqual(readFolder((await built()).out))
})

test.each([
  [['vite', 'vitest'], true],
  [['vite', 'jest'], false],
  [['vite', 'webpack'], false],
  [['react-native'], false],
])('with %s, languages.js uses import.meta: %s', async (names, usesMeta) => {
  const devDependencies = Object.fromEntries(names.map((name) => [name, '*']))
  const code = (await built({ '../package.json': { devDependencies } })).text('languages.js')
  expect(code.includes('import.meta')).toBe(usesMeta)
  expect(code.match(/import\((?!")/g)).toBeNull()
})

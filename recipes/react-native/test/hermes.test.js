import { execFileSync } from 'node:child_process'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { runOnHermes } from './run-on-hermes.js'

const recipe = join(import.meta.dirname, '..')

function build(source, out) {
  const command = ['../../packages/cli/bin/intl-state.js', 'build', source, '--out', out]
  execFileSync(process.execPath, command, { cwd: recipe })
}

test.each(['mobx', 'redux'])(
  'the %s app switches to lazy languages, with plurals and direction',
  async (app) => {
    expect(await runOnHermes(app)).toEqual([
      'ltr | Inbox | You have *22 letters*',
      'ltr | Входящие | У вас *22 письма*',
      'rtl | البريد الوارد | You have *22 letters*',
      'ltr | Inbox | You have *22 letters*',
    ])
  },
)

test('plain strings need no polyfill, and what needs one names it', async () => {
  const missing = (name) => ({
    code: 'MISSING_POLYFILL',
    message: expect.stringContaining(`@formatjs/intl-${name}`),
  })
  expect(await runOnHermes('plain')).toEqual([
    'undefined',
    'open-fr mon-fr fr ltr',
    'open-fr_ca mon-fr_ca fr-CA ltr',
    'open-ar mon-ar ar rtl',
    'open-uz-Arab mon-uz-Arab uz-Arab rtl',
    'open-en mon-en en ltr',
    [['$', 'menu', 'days', 'hi', 'files'], ['open'], 'Hi Ann', 'open-ar'],
    missing('pluralrules'),
    missing('listformat'),
    missing('relativetimeformat'),
    'open-he rtl',
  ])
})

test('the helpers work on polyfills that the minifier gave one name', async () => {
  expect(await runOnHermes('helpers')).toEqual([
    ['a and b', 'in 2 days', '1,234.5', 'other'],
    ['a и b', 'через 2 дня', '1\u00a0234,5', 'one'],
    true,
  ])
})

test('remoteLanguages bundles, and says that it cannot load', async () => {
  expect(await runOnHermes('remote')).toEqual([['LOAD_FAILED', expect.stringContaining('Use lazyLanguages')]])
})

test('a folder that the command built runs', async () => {
  build('locale', 'dist/lang')
  expect(await runOnHermes('built')).toEqual(['У вас 5 писем'])
})

test('large catalogs run, which are packed and make their groups on demand', async () => {
  mkdirSync(join(recipe, 'dist/large/locale'), { recursive: true })
  for (const code of ['en', 'fr', 'de']) {
    const many = Object.fromEntries(Array.from({ length: 600 }, (_, at) => [`key${at}`, `${code} ${at}`]))
    const catalog = { ...many, hi: `${code} {name}`, group: many, ...(code === 'en' && { gap: 'en gap' }) }
    writeFileSync(join(recipe, `dist/large/locale/${code}.json`), JSON.stringify(catalog))
  }
  build('dist/large/locale', 'dist/large/lang')
  const read = (file) => readFileSync(join(recipe, 'dist/large/lang', file), 'utf8')
  const [hashedFile] = read('fr.js').match(/fr\.\w+\.js/)
  expect(read(hashedFile)).toMatch(/key0\|key1\|.*get ?"?group"?\(/s)

  expect(await runOnHermes('large')).toEqual([
    ['fr 599', 'fr 0', 'fr Ann', 'en gap', 'fr 7', false],
    [600, 'key0', 'key599', 'de 300'],
  ])
})

import fc from 'fast-check'
import { join } from 'node:path'
import { types } from 'node:util'
import { expect, test } from 'vitest'
import { load, project } from '../fixtures/project.js'

const flat = (size, text = 'Text') =>
  Object.fromEntries(Array.from({ length: size }, (_, at) => [`k${at}`, text]))

/** Each language's module, and an `Intl` that reads it as a page does, with no copy in between. */
async function built(files, options) {
  const app = project(files)
  const { manifest } = await app.built(options)
  const fileOf = (code) => `${code}.${manifest.languages[code].hash}.js`
  const catalog = (code) => load(join(app.out, fileOf(code))).default
  const { Intl, LanguageMap } = load('@intl-state/core')
  const { lazyLanguages } = load('@intl-state/core/loader')
  async function lang(code, formats) {
    const languages = lazyLanguages(new LanguageMap({ $: 'English' }, 'en'), {
      [code]: { name: code, load: async () => catalog(code) },
    })
    await languages.load(code)
    return new Intl(languages.languageMap, code, formats)
  }
  return { catalog, lang, text: (code) => app.text(fileOf(code)) }
}

test('a flat catalog is packed, and has what was written, in its order', async () => {
  const messages = {
    first: '[beta] First',
    ...flat(500),
    7: 'Seven',
    bar: 'Yes | No',
    page: { title: 'Title' },
    days: ['Mon', 'Tue'],
    constructor: 'Builder',
  }
  const catalog = (await built({ 'en.json': messages })).catalog('en')
  expect(types.isProxy(catalog)).toBe(true)
  for (const key in messages) expect(catalog[key]).toEqual(messages[key])
  expect(JSON.stringify(catalog)).toBe(JSON.stringify({ $: 'English', ...messages }))
})

test.each([
  ['few messages', flat(400)],
  ['its messages in groups', { page: flat(600) }],
  ['the separator in a key', { ...flat(600), 'a|b': 'Either' }],
])('a catalog with %s is not packed', async (_, messages) => {
  const catalog = (await built({ 'en.json': messages })).catalog('en')
  expect([types.isProxy(catalog), catalog]).toEqual([false, { $: 'English', ...messages }])
})

test('any text arrives as it was written, alone or around an argument', async () => {
  const unit = fc.constantFrom(...'\\\'"`$\n\r\u2028\0u0é😀[]|')
  const texts = fc.sample(fc.string({ unit }), { seed: 11, numRuns: 600 }).map((text) => `${text}.`)
  const escaped = texts.map((text) => text.replaceAll("'", "''"))
  const messages = { ...[...escaped, ...escaped.map((text) => `{a}${text}`)] }
  const catalog = (await built({ 'en.json': messages })).catalog('en')
  expect(types.isProxy(catalog)).toBe(true)
  expect(texts.map((_, at) => [catalog[at], catalog[texts.length + at]({ a: 'A' })])).toEqual(
    texts.map((text) => [text, `A${text}`]),
  )
})

test('dates are written, and a filled gap keeps the plural rules of its own language', async () => {
  const en = { ...flat(600), day: '{day, date, long}', cups: '{n, plural, one {# cup} other {# cups}}' }
  const { lang } = await built(
    { 'en.json': en, 'fr.json': { ...flat(600), day: 'Le {day, date, long}' } },
    { fillGaps: true },
  )
  const fr = await lang('fr', { timeZone: 'Asia/Tokyo' })
  expect([fr.day({ day: Date.UTC(2030, 5, 30, 20) }), fr.cups({ n: 0 })]).toEqual([
    'Le 1 juillet 2030',
    '0 cups',
  ])
})

test('a catalog of text alone carries no code for ICU', async () => {
  const { text } = await built({ 'en.json': flat(600, '{name}'), 'fr.json': flat(600) })
  expect(['en', 'fr'].map((code) => text(code).includes('PluralRules'))).toEqual([true, false])
})

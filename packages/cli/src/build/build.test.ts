import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { brotliDecompressSync, gunzipSync } from 'node:zlib'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { escapeIcu } from '../exchange/escape-icu.js'
import { load, project, readFolder, summaries } from '../fixtures/project.js'
import { build } from './build.js'

const FILES = '{n, plural, one {# file} other {# files}}'

test('writes a manifest, and each module in three encodings and under a stable name', async () => {
  const app = project({
    'ar.json': { $: 'عربي', files: 'ملفات' },
    'en.json': { a: 'A', files: FILES },
    'en/views/settings.json': { title: 'Settings' },
    'fr/views/settings.json': { title: 'Réglages' },
  })
  const { manifest, lang } = await app.built()
  const module = (complete) => ({ hash: expect.stringMatching(/^[\da-f]{10}$/), complete })
  expect(manifest).toEqual({
    format: 2,
    default: 'en',
    languages: {
      en: { name: 'English', ...module(true), namespaces: { 'views/settings': module(true) } },
      ar: { name: 'عربي', ...module(false), carriesGaps: true },
      fr: {
        name: 'français',
        ...module(false),
        carriesGaps: true,
        namespaces: { 'views/settings': module(true) },
      },
    },
  })
  expect(Object.keys(manifest.languages)).toEqual(['en', 'ar', 'fr'])
  expect(JSON.parse(app.text('manifest.json'))).toEqual(manifest)
  expect(lang('fr')['views/settings'].title()).toBe('Réglages')
  expect(lang('fr').files({ n: 0 })).toBe('0 files')
  expect({ ...load(join(app.out, 'fr/views/settings.js')) }).toMatchObject({
    default: { title: 'Réglages' },
    complete: true,
    hash: manifest.languages.fr.namespaces['views/settings'].hash,
  })

  const file = join(app.out, `en.${manifest.languages.en.hash}.js`)
  expect(brotliDecompressSync(readFileSync(`${file}.br`))).toEqual(readFileSync(file))
  expect(gunzipSync(readFileSync(`${file}.gz`))).toEqual(readFileSync(file))
  expect(readFileSync(file, 'utf8')).not.toMatch(/\bimport\b|MALFORMED_ARGUMENT/)
  expect(app.text(`ar.${manifest.languages.ar.hash}.js`).length).toBeLessThan(150)
})

test('keeps keys as written, and takes numbers, lists and null', async () => {
  const { lang } = await project({
    'en.json':
      '{"plan":"Plan","plan.v2":"New plan","n":42,"price":1.50,"days":["Mon","Tue"],"constructor":"C","a":{"b":"B"}}',
    'fr.json': { plan: null, days: [null, 'mar'], a: {} },
  }).built()
  const fr = lang('fr')
  const texts = [fr.plan, fr['plan.v2'], fr.n, fr.price, ...fr.days, fr.constructor, fr.a.b].map((message) =>
    message(),
  )
  expect(texts).toEqual(['Plan', 'New plan', '42', '1.50', 'Mon', 'mar', 'C', 'B'])
})

test("reads FormatJS's objects, and not a group that only has a key named message", async () => {
  const formatjs = await project({
    'en.json': {
      a: { defaultMessage: 'Hi {name}', description: { text: 'x' } },
      b: { message: 'B' },
      c: 'C',
    },
    'fr.json': { a: 'Salut {name}', b: { message: 'Bé', description: '{' } },
  }).built()
  expect([formatjs.lang('en').a({ name: 'Ann' }), formatjs.lang('fr').b(), formatjs.problems]).toEqual([
    'Hi Ann',
    'Bé',
    [],
  ])
  const nested = await project({
    'en.json': { title: 'T', error: { message: 'Oops', description: 'Try again' } },
    'fr.json': { error: { message: 'Oups' } },
  }).built()
  expect([nested.lang('fr').error.message(), nested.lang('fr').error.description()]).toEqual([
    'Oups',
    'Try again',
  ])
})

test('a blank translation of a message that is not blank is untranslated, unless blanks are kept', async () => {
  const files = { 'en.json': { a: 'A', b: '' }, 'fr.json': { a: ' ', b: '' } }
  const plain = await project(files).built()
  expect([plain.lang('fr').a(), plain.languages[1].translated]).toEqual(['A', 1])
  const kept = await project(files).built({ keepBlanks: true })
  expect([kept.lang('fr').a(), kept.manifest.languages.fr.complete]).toEqual([' ', true])
})

test('reports broken and stale translations and leaves them out, one by one', async () => {
  const { lang, problems, languageMap, manifest } = await project({
    'en.json': { due: 'Due {day}', ok: 'OK', group: { a: 'A' } },
    'de.json': { due: 'Fällig {day', ok: 'Gut', group: 'x' },
    'es.json': { due: 'Vence {día}', old: 'x', then: 'x' },
    'es/gone.json': { a: 'x' },
  }).built()
  expect(summaries(problems)).toEqual([
    'de INVALID_ICU due',
    'de WRONG_SHAPE group',
    'es INVENTED_ARGUMENT due',
    'es LOST_ARGUMENT due',
    'es STALE_KEY old',
    'es RESERVED_KEY then',
    'es STALE_KEY undefined',
  ])
  expect([lang('de').due({ day: 'Mo' }), lang('de').ok()]).toEqual(['Due Mo', 'Gut'])
  expect(languageMap.messages('es')).toEqual({ $: 'español' })
  expect(manifest.languages.es.namespaces).toBeUndefined()
})

test.each([
  ['invalid ICU in the default', { 'en.json': { a: '{' } }, /en\.json:2: error: "a": Invalid ICU/],
  [
    'a reserved key in the default',
    { 'en.json': '{"__proto__":{"a":"x"}}' },
    /"__proto__": The key is reserved/,
  ],
  ['a namespace that is also a key', { 'en/a.json': { b: 'x' } }, /both this namespace and a key/],
  ['a namespace that no URL can name', { 'en/a#b.json': { b: 'x' } }, /cannot have #/],
  ['a half-saved translation', { 'fr.json': '{"a": "' }, /fr\.json:1: error: Broken JSON/],
  ['two files for one language', { 'FR.js': 'export default {}' }, /is the same catalog/],
])('%s fails the build and leaves the last output whole', async (_, files, error) => {
  const app = project({ 'en.json': { a: 'A' }, 'fr.json': { a: 'Á' } })
  await build(app)
  const before = readFolder(app.out)
  app.write(files)
  await expect(build(app)).rejects.toThrow(error)
  expect(readFolder(app.out)).toEqual(before)
})

test('takes another default, and names the languages when it is not there', async () => {
  const app = project({ 'pt_BR.json': { a: 'A' }, 'de.json': {} })
  await expect(build(app)).rejects.toThrow('"en" is not here. Found: de, pt-BR.')
  expect((await app.built({ defaultLanguage: 'PT-br' })).manifest.default).toBe('pt-BR')
})

test('no key or text becomes code', async () => {
  const nasty = fc.constantFrom(
    '"',
    "'",
    '`',
    '${',
    '\\',
    '\n',
    '\u2028',
    '</script>',
    '*/',
    '{',
    '}',
    '<b>',
    '#',
    '\ud800',
    '\0',
    'a',
    '$&',
  )
  const texts = fc.sample(fc.string({ unit: nasty, minLength: 1 }), { seed: 1, numRuns: 400 })
  const en = texts.flatMap((text) => [
    [`k${text}`, escapeIcu(text)],
    [`p${text}`, `{n, plural, other {${escapeIcu(text, { inPlural: true, isLast: false })}}}`],
  ])
  const name = '"};throw 1//\u2028'
  const lang = (
    await project({ 'en.json': { $: name, ...Object.fromEntries(en) } }).built({ pseudo: true })
  ).lang('en')
  expect(texts.map((text) => lang[`k${text}`]())).toEqual(texts)
  expect(texts.map((text) => lang[`p${text}`]({ n: 1 }))).toEqual(texts)
  expect(lang.$()).toBe(name)
})

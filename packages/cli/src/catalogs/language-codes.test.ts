import { expect, test } from 'vitest'
import { check } from '../check/check.js'
import { project } from '../fixtures/project.js'
import { coveringLanguages, findLanguage, isSameLanguage, standardSpelling } from './language-codes.js'

const languagesOf = (codes) => codes.split(' ').map((code) => ({ code }))

test.each([
  ['PT_br', 'pt-BR'],
  ['sr@latin', 'sr-Latn'],
  ['sr@Latn', 'sr-Latn'],
  ['uz_UZ.UTF-8@cyrillic', 'uz-Cyrl-UZ'],
  ['de_DE@euro', 'de-DE'],
  ['ca@valencia', 'ca-valencia'],
  ['iw', 'iw'],
  ['en_x_Pirate', 'en-x-pirate'],
])('%s is spelled %s', (code, spelling) => {
  expect(standardSpelling(code)).toBe(spelling)
})

test.each([
  'tl fil',
  'iw he',
  'in id',
  'no nb',
  'zh_CN zh-Hans',
  'zh-TW zh-Hant',
  'zh zh-Hans',
  'sh sr@latin',
])('%s are one language', (pair) => {
  const [a, b] = pair.split(' ')
  expect([isSameLanguage(a, b), isSameLanguage(b, a)]).toEqual([true, true])
})

test.each([
  'es es-ES',
  'zh zh-Hant',
  'zh-HK zh-Hant',
  'sr sr-Latn',
  'nb nn',
  'en en-XA',
  'de de-x-formal',
  'en ??',
  'qaa qab',
])('%s are two languages', (pair) => {
  const [a, b] = pair.split(' ')
  expect([isSameLanguage(a, b), isSameLanguage(b, a)]).toEqual([false, false])
})

test('a code finds its own spelling before another name', () => {
  const languages = languagesOf('nb no')
  expect([findLanguage('NO', languages), findLanguage('nb', languages)]).toEqual(languages.toReversed())
})

test.each([
  ['es-MX', 'es es-419 es-AR', 'es-419 es'],
  ['zh-TW', 'zh zh-Hant zh-TW', 'zh-TW zh-Hant'],
  ['sr-Latn', 'sr', ''],
  ['de-x-formal', 'de de-CH', 'de'],
  ['pt', 'pt-BR', ''],
])('%s, among %s, is covered by "%s"', (code, codes, expected) => {
  const covering = coveringLanguages(code, languagesOf(codes))
  expect(covering.map((language) => language.code).join(' ')).toBe(expected)
})

test('check reads a catalog, the default language and the gaps by what their codes mean', async () => {
  const own = { a: 'A' }
  const app = project({ 'iw.json': own, 'sr@latin.json': own, 'es-419.json': own, 'es-MX.json': {} })
  const { languages } = await check({ dir: app.dir, defaultLanguage: 'he' })
  expect(languages.map(({ code, missing }) => `${code} ${missing}`)).toEqual([
    'iw 0',
    'es-419 0',
    'es-MX 0',
    'sr-Latn 0',
  ])
})

import fc from 'fast-check'
import { expect, onTestFinished, test, vi } from 'vitest'
import { LangStore } from '../../../../mobx/src/store.js'
import { icu } from '../../icu/index.js'
import { findMessage, Intl, LanguageMap, translate } from '../../index.js'
import { lazyLanguages } from '../../loader/index.js'

const map = new LanguageMap(
  {
    $: 'English',
    saved: 'Saved',
    hello: (name) => `Hello ${name.trim()}`,
    echo: (text) => text,
    moved: (file, folder) => `${file} is in ${folder}`,
    toasts: { poured: icu('{cups, plural, one {# cup} other {# cups}} poured') },
  },
  'en',
).merge({ fr: { $: 'Français', toasts: { poured: icu('{cups, plural, one {# tasse} other {# tasses}}') } } })

function reporting() {
  const reports = []
  const lang = new Intl(
    map.withErrorHandler((error) => reports.push(error)),
    'en',
  )
  return { lang, reports }
}

test('a ref that went through JSON shows in the language of the moment', () => {
  const toast = JSON.parse(JSON.stringify({ key: 'toasts.poured', values: { cups: 2 } }))
  expect(translate(new Intl(map, 'en'), toast)).toBe('2 cups poured')
  expect(translate(new Intl(map, 'fr'), toast)).toBe('2 tasses')
})

test('a key takes the arguments of its message, and a ref holds them', () => {
  const { lang, reports } = reporting()
  expect([translate(lang, 'saved'), translate(lang, { key: 'saved' })]).toEqual(['Saved', 'Saved'])
  expect(translate(lang, 'hello', 'Ann')).toBe('Hello Ann')
  expect(translate(lang, { key: 'hello', values: 'Ann' })).toBe('Hello Ann')
  expect(translate(lang, 'moved', 'a.txt', 'docs')).toBe('a.txt is in docs')
  expect(translate(lang, { key: 'moved', args: ['a.txt', 'docs'] })).toBe('a.txt is in docs')
  expect(reports).toEqual([])
})

test.each(['toasts.spilled', 'toasts', 'constructor'])('"%s" names nothing, and is reported', (key) => {
  const { lang, reports } = reporting()
  expect(translate(lang, { key })).toBe(key)
  expect(reports).toMatchObject([{ code: 'UNKNOWN_KEY', key, language: 'en' }])
})

test('values that do not suit the message are reported with the cause', () => {
  const { lang, reports } = reporting()
  expect(translate(lang, { key: 'toasts.poured' })).toBe('toasts.poured')
  expect(translate(lang, { key: 'hello', values: 3 })).toBe('hello')
  expect(reports).toMatchObject([
    { code: 'MESSAGE_FAILED', key: 'toasts.poured', cause: { code: 'MISSING_ARGUMENT' } },
    { code: 'MESSAGE_FAILED', key: 'hello', cause: expect.any(TypeError) },
  ])
})

test('a report is one short line, whatever the key', () => {
  const { lang, reports } = reporting()
  translate(lang, 'a\n'.repeat(1e5))
  expect(reports[0].message).toMatch(/^.{1,500}$/)
})

test('with no handler, the console hears of it once', () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => error.mockRestore())
  translate(new Intl(map), 'nope')
  translate(new Intl(map), 'nope')
  expect(error.mock.calls).toMatchObject([[{ code: 'UNKNOWN_KEY', key: 'nope' }]])
})

test('any data gives text', () => {
  const { lang } = reporting()
  const data = fc.anything({ withNullPrototype: true })
  const key = fc.oneof(fc.constantFrom('saved', 'hello', 'echo', 'moved', 'toasts.poured'), data)
  const ref = fc.record({ key, values: data, args: data }, { requiredKeys: [] })
  fc.assert(
    fc.property(fc.oneof(ref, key), (source) => typeof translate(lang, source) === 'string'),
    { seed: 1, numRuns: 500 },
  )
})

test('a path goes through a namespace once it is loaded, and until then says that it is not', async () => {
  const { lang, reports } = reporting()
  const namespaces = { till: { default: async () => ({ messages: { coupon: { used: 'Used' } } }) } }
  const store = new LangStore({ languages: lazyLanguages(lang.$languageMap, {}, { namespaces }) })
  expect(findMessage(store.lang, 'till.coupon.used')).toBeUndefined()
  expect(translate(store.lang, 'till.coupon.used')).toBe('till.coupon.used')

  await store.load('till')
  expect(findMessage(store.lang, 'till.coupon.used')()).toBe('Used')
  expect(translate(store.lang, 'till.coupon.used')).toBe('Used')
  expect(reports).toMatchObject([{ code: 'NOT_LOADED', key: 'till' }])
})

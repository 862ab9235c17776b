import { expect, test, vi } from 'vitest'
import { Intl, LanguageMap } from '../index.js'
import { lazyLanguages } from './index.js'

const map = new LanguageMap({ $: 'English', hi: 'Hi', default: { a: 'A' }, messages: 'Messages' })
const fr = { $: 'Français', hi: 'Salut', default: { a: 'a' }, messages: 'Courrier' }
const lazy = (load, options) => lazyLanguages(map, { fr: { name: 'Français', load } }, options)

test.each([
  ['a default export', { default: fr }],
  ['a `messages` export', { messages: fr }],
  ['a JSON module with named exports', { ...fr, default: fr }],
  ['the catalog itself', fr],
])('takes %s', async (_, result) => {
  const languages = lazy(async () => result)
  await languages.load('fr-BE')
  expect(languages.languageMap.messages('fr')).toEqual(fr)
})

test('a source that throws at once is a failed load like any other', async () => {
  const languages = lazy(() => JSON.parse('<'))
  await expect(languages.load('fr')).rejects.toMatchObject({
    code: 'LOAD_FAILED',
    language: 'fr',
    cause: expect.any(SyntaxError),
  })
})

test('an infinite timeout waits', async () => {
  const languages = lazy(() => new Promise((resolve) => setTimeout(resolve, 10, fr)), { timeout: Infinity })
  await languages.load('fr')
  expect(languages.isLoaded('FR')).toBe(true)
})

test('a replacement is not undone by an older request', async () => {
  const languages = lazy(async () => fr)
  const loading = languages.load('fr')
  languages.replace('fr', { ...fr, hi: 'Coucou' })
  await loading
  expect(new Intl(languages.languageMap, 'fr').hi()).toBe('Coucou')
})

test('replacing a language that it does not have is an error', () => {
  expect(() => lazy(async () => fr).replace('de', fr)).toThrow(/"de"/)
})

test('a complete language spares the download of those behind it', async () => {
  const languages = lazyLanguages(map, {
    fr: { name: 'Français', complete: true, load: async () => fr },
    de: { name: 'Deutsch', load: async () => ({ $: 'Deutsch' }) },
  })
  await languages.load(['fr', 'de'])
  expect([languages.isLoaded('fr'), languages.isLoaded('de')]).toEqual([true, false])
})

test('a browser is asked to get its numbers ready while a catalog is on its way', async () => {
  const whenIdle = vi.fn((work) => work())
  vi.stubGlobal('requestIdleCallback', whenIdle)
  const written = vi.spyOn(Number.prototype, 'toLocaleString')
  const load = async () => ({ $: 'Français' })
  const languages = lazyLanguages(new LanguageMap({ $: 'English' }, 'en'), { fr: { name: 'Français', load } })
  await languages.load('en')
  expect(whenIdle).not.toHaveBeenCalled()
  await languages.load('fr')
  expect(written).toHaveBeenCalledOnce()
  vi.unstubAllGlobals()
  written.mockRestore()
})

test('the order of the keys that a language lacks does not depend on which languages were loaded before', async () => {
  const cities = { bern: 'Bern', oslo: 'Oslo', rome: 'Rome' }
  const withGaps = (own, gaps) => ({
    name: own.$,
    carriesGaps: true,
    load: async () => ({ default: own, gaps }),
  })
  const languages = lazyLanguages(new LanguageMap({ $: 'en' }, 'en'), {
    en: { name: 'en', load: async () => ({ $: 'en', cities }) },
    fr: withGaps({ $: 'fr', cities: { bern: 'Berne', rome: 'Rome' } }, { cities: { oslo: 'Oslo' } }),
    ru: withGaps({ $: 'ru' }, { cities }),
  })
  const listed = () =>
    ['fr', 'ru'].map((code) =>
      Object.keys(new Intl(languages.languageMap.withErrorHandler(undefined), code).cities),
    )
  for (const code of ['fr', 'ru']) await languages.load(code)
  const withoutDefault = listed()
  expect(languages.isLoaded('en')).toBe(false)
  await languages.load('en')
  expect([withoutDefault, listed()]).toEqual(
    Array(2).fill([
      ['bern', 'rome', 'oslo'],
      ['bern', 'oslo', 'rome'],
    ]),
  )
})

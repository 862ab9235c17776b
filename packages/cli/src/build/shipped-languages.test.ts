import fc from 'fast-check'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test, vi } from 'vitest'
import { load, project } from '../fixtures/project.js'

const { Intl, LanguageMap } = load('@intl-state/core')
const { lazyLanguages, remoteLanguages } = load('@intl-state/core/loader')
const { preloadUrls } = load('@intl-state/core/server')
const { LangStore } = load('@intl-state/mobx')

const FILES = {
  'en.json': {
    hi: 'Hi',
    bye: 'Bye',
    sea: { boats: '{n, plural, one {# boat} other {# boats}}', fish: 'Fish' },
    days: ['Mon', 'Tue'],
  },
  'en/help.ts': 'export default { title: "Help", page: (n: number) => `Page ${n}` }',
  'en/shop.json': { buy: 'Buy', pay: 'Pay' },
  'en-GB.json': { bye: 'Cheerio' },
  'ru.json': { hi: 'Привет', sea: { fish: 'Рыба' }, days: ['Пн'] },
  'ru/help.json': { title: 'Справка' },
  'ru/shop.json': { buy: 'Купить' },
  'de.ts': 'export default { bye: () => "Tschüss" }',
  'fr.json': { bye: 'Salut' },
  'fr-CA.json': { hi: 'Allô' },
  'fr-CA/shop.json': { buy: 'Magasiner' },
}

function remote(folder, manifest, options) {
  return remoteLanguages(manifest, { baseUrl: `${pathToFileURL(folder)}`, extension: '.js', ...options })
}

const loadedIn = (languages) => languages.languageMap.availables.filter((code) => languages.isLoaded(code))
const textOf = (lang) => [lang.hi(), lang.bye(), lang.sea.boats({ n: 21 }), ...lang.days.map((day) => day())]

test('a visitor gets one language, whose gaps are still gaps', async () => {
  const app = project(FILES)
  const { manifest } = await app.built()
  const errorHandler = vi.fn()
  const languages = remote(app.out, manifest, { errorHandler })
  const store = new LangStore({ languages, preferences: ['ru', 'en'] })
  await store.load('shop')

  expect(loadedIn(languages)).toEqual(['ru'])
  // By Russian rules, 21 would be "boat".
  expect([...textOf(store.lang), store.lang.shop.pay()]).toEqual([
    'Привет',
    'Bye',
    '21 boats',
    'Пн',
    'Tue',
    'Pay',
  ])
  expect(errorHandler.mock.calls.map(([{ code, key }]) => `${code} ${key}`)).toEqual(
    ['bye', 'sea.boats', 'days.1', 'shop.pay'].map((key) => `MISSING_TRANSLATION ${key}`),
  )
  expect(languages.languageMap.messages('ru').bye).toBeUndefined()

  await store.updatePreference(['ru', 'de'])
  expect([store.lang.bye(), loadedIn(languages)]).toEqual(['Tschüss', ['de', 'ru']])
  await store.updatePreference('en')
  expect(textOf(store.lang)).toEqual(['Hi', 'Bye', '21 boats', 'Mon', 'Tue'])
})

test('it carries no function, and nothing that its general language has', async () => {
  const app = project(FILES)
  const { manifest } = await app.built()
  const fetched = (preferences, ...namespaces) =>
    preloadUrls(remoteLanguages(manifest), { preferences, namespaces }).map((url) => url.slice(6, -13))
  expect(fetched(['ru'], 'shop', 'help')).toEqual(['ru', 'ru/shop', 'ru/help', 'en/help'])
  expect(fetched(['de'], 'shop')).toEqual(['de', 'en/shop'])
  expect(fetched(['fr-CA'], 'shop')).toEqual(['fr-CA', 'fr', 'fr-CA/shop'])
  expect(fetched(['en-GB'])).toEqual(['en-GB', 'en'])
  expect(['fr-CA', 'en-GB'].map((code) => load(join(app.out, `${code}.js`)).gaps)).toEqual([
    undefined,
    undefined,
  ])
})

test('a regional variant is known by what its code means', async () => {
  const codes = ['es-419', 'es-MX', 'iw', 'he-IL', 'nb', 'no']
  const files = Object.fromEntries(codes.map((code) => [`${code}.json`, { hi: code }]))
  const { manifest } = await project({ 'en.json': { hi: 'Hi', bye: 'Bye' }, ...files }).built()
  expect(codes.filter((code) => manifest.languages[code].carriesGaps)).toEqual(['es-419', 'iw', 'nb', 'no'])
})

test('an ICU message that withFormat gives another locale is not copied', async () => {
  const { manifest } = await project({
    'en.ts': `import { withFormat } from '@intl-state/core/format'
      import { icu } from '@intl-state/core/icu'
      export default withFormat('en-IN', () => icu({ hi: 'Hi', sum: '{n, number}' }))`,
    'fr.json': { hi: 'Salut' },
    'de.json': { sum: '{n, number}' },
  }).built()
  expect(['fr', 'de'].map((code) => manifest.languages[code].carriesGaps)).toEqual([undefined, true])
})

test('whatever was loaded before, the text is that of the whole catalogs', async () => {
  const app = project(FILES)
  const { manifest, lang } = await app.built()
  const preferences = fc.shuffledSubarray(Object.keys(manifest.languages), { maxLength: 3 })
  await fc.assert(
    fc.asyncProperty(fc.array(preferences, { minLength: 1, maxLength: 3 }), async (visits) => {
      const languages = remote(app.out, manifest)
      for (const visit of visits) {
        await languages.load(visit)
        expect(textOf(new Intl(languages.languageMap, visit))).toEqual(textOf(lang(visit)))
      }
    }),
    { seed: 22, numRuns: 60 },
  )
})

test('lazyLanguages takes the same modules', async () => {
  const app = project(FILES)
  await app.built()
  const asked = []
  const source = (path, facts) => ({
    ...facts,
    load: async () => (asked.push(path), load(join(app.out, `${path}.js`))),
  })
  const languages = lazyLanguages(
    new LanguageMap({ $: 'English' }, 'en'),
    { en: source('en', { name: 'English' }), ru: source('ru', { name: 'Русский', carriesGaps: true }) },
    {
      namespaces: { shop: { default: source('en/shop').load, ru: source('ru/shop', { carriesGaps: true }) } },
    },
  )
  const store = new LangStore({ languages, preferences: ['ru'] })
  await store.load('shop')
  expect([store.lang.bye(), store.lang.shop.pay(), asked]).toEqual(['Bye', 'Pay', ['ru', 'ru/shop']])
})

test('a replacement shows at once, and the default language comes for what it lacks', async () => {
  const app = project(FILES)
  const languages = remote(app.out, (await app.built()).manifest)
  const store = new LangStore({ languages, preferences: ['ru'] })
  await store.load()
  const lang = () => new Intl(languages.languageMap, 'ru')
  languages.replace('ru', { $: 'Русский', bye: 'Пока' })
  expect([store.lang.bye(), lang().hi(), store.status]).toEqual(['Пока', 'Привет', 'ready'])
  await expect.poll(() => store.lang.hi()).toBe('Hi')
})

test('a page and a folder of which only one knows of gaps load the default language', async () => {
  const earlier = join(import.meta.dirname, '../fixtures/format-2')
  const app = project({ 'en.json': { hi: 'Hi', bye: 'Bye!' }, 'fr.json': { hi: 'Salut' } })
  const { manifest } = await app.built()
  for (const [folder, pageManifest, text] of [
    [earlier, manifest, 'Bye'],
    [app.out, load(join(earlier, 'manifest.js')).manifest, 'Bye!'],
  ]) {
    const languages = remote(folder, pageManifest, { errorHandler() {} })
    await languages.load('fr')
    expect([new Intl(languages.languageMap, 'fr').bye(), loadedIn(languages)]).toEqual([text, ['en', 'fr']])
  }
})

// @vitest-environment jsdom
import { afterEach, expect, test, vi } from 'vitest'
import { LanguageMap } from '../index.js'
import { lazyLanguages } from '../loader/index.js'
import { fromPath as fromRequestPath, negotiate } from '../server/index.js'
import {
  detect,
  fromHtml,
  fromNavigator,
  fromPath,
  fromQuery,
  savedInCookie,
  savedInLocalStorage,
  savedInSessionStorage,
} from './index.js'
import stored from './fixtures/saved-1.json'

const map = new LanguageMap({ $: 'en' }, 'en').merge({ fr: { $: 'fr' }, eo: { $: 'eo' } })
const storages = [savedInCookie, savedInLocalStorage, savedInSessionStorage]

afterEach(() => vi.restoreAllMocks())

test('takes the first source that names an offered language', () => {
  history.replaceState(null, '', '/?lang=tlh&l=eo')
  document.documentElement.lang = 'fr-CA'
  vi.spyOn(navigator, 'languages', 'get').mockReturnValue(['de', 'fr'])
  expect(detect(map, [fromQuery(), fromNavigator(), fromHtml()])).toEqual(['de', 'fr'])
  expect(detect(lazyLanguages(map, {}), [fromQuery('l'), fromHtml()])).toEqual(['eo'])
  expect(detect(map, [savedInLocalStorage('unset'), fromHtml()])).toEqual(['fr-CA'])
  expect(detect(map, [fromQuery()])).toEqual([])
})

const withRegions = map.merge({ it: { $: 'it' }, pt_BR: { $: 'pt' } })

test.each([
  ['/fr', 'fr'],
  ['/fr/', 'fr'],
  ['/fr/shop?lang=eo#it', 'fr'],
  ['/PT-br/shop', 'pt-br'],
  ['/pt_BR', 'pt-br'],
  ['/%66r', 'fr'],
  ['/', undefined],
  ['/it-support', undefined],
  ['/fr-CA', undefined],
  ['/shop/fr', undefined],
  ['/fr,eo', undefined],
  ['/%E0%A4%A', undefined],
  ['/constructor', undefined],
])('the path %s names %s, in the browser and on the server', async (path, code) => {
  history.replaceState(null, '', path)
  expect(detect(withRegions, [fromPath()])).toEqual(code ? [code] : [])
  expect(await fromRequestPath()({ url: path, headers: {} }, withRegions)).toBe(code)
})

test.each([
  ['/tea', '/tea/fr/shop', ['fr']],
  ['/tea/', '/tea/fr', ['fr']],
  ['/it/', '/it/fr', ['fr']],
  ['/thé/vert', '/th%C3%A9/vert/fr', ['fr']],
  ['/it/', '/it/', []],
  ['/tea', '/teapot/fr', []],
  ['/tea', '/fr/tea', []],
])('under the base %s, the path %s names %j', (base, path, preferences) => {
  history.replaceState(null, '', path)
  expect(detect(lazyLanguages(withRegions, {}), [fromPath(base)])).toEqual(preferences)
})

test('where there is no page, the path names no language', () => {
  vi.stubGlobal('location', undefined)
  const preferences = detect(map, [fromPath()])
  vi.unstubAllGlobals()
  expect(preferences).toEqual([])
})

test('writes and opens the first stored format, on the server too', async () => {
  for (const storage of storages) storage().save(stored.preferences)
  expect([document.cookie, localStorage.lang, sessionStorage.lang]).toEqual([
    stored.cookie,
    stored.storage,
    stored.storage,
  ])
  for (const storage of storages) expect(storage().read()).toEqual(stored.preferences)
  expect((await negotiate({ headers: { cookie: stored.cookie } }, map)).lang.$preferences).toEqual([
    'fr',
    'eo',
  ])
})

test('a choice cannot add attributes to the cookie', () => {
  savedInCookie('odd').save(['fr;Max-Age=0'])
  expect(savedInCookie('odd').read()).toEqual(['fr;Max-Age=0'])
})

test.each(storages)('blocked storage is no error for %o', (storage) => {
  const block = () => {
    throw new DOMException('Blocked', 'SecurityError')
  }
  for (const name of ['localStorage', 'sessionStorage'])
    vi.spyOn(window, name, 'get').mockImplementation(block)
  for (const access of ['get', 'set']) vi.spyOn(document, 'cookie', access).mockImplementation(block)
  storage().save(['fr'])
  expect(storage().read()).toEqual([])
})

test('another tab follows a choice without echoing it, and can choose again', async () => {
  const tabs = [savedInLocalStorage('tabs'), savedInLocalStorage('tabs')]
  const heard = []
  const stops = tabs.map((tab, at) =>
    tab.subscribe((preferences) => (heard.push(`${at} ${preferences}`), tab.save(preferences))),
  )
  for (const [at, code] of [
    [0, 'fr'],
    [1, 'eo'],
    [0, 'fr'],
  ]) {
    const count = heard.length
    tabs[at].save([code])
    await expect.poll(() => heard.length).toBeGreaterThan(count)
  }
  for (const stop of stops) stop()
  expect([heard, localStorage.tabs]).toEqual([['1 fr', '0 eo', '1 fr'], 'fr'])
})

test("a worker, which has no `window`, gives the browser's languages, and a server none", () => {
  vi.stubGlobal('window', undefined)
  vi.stubGlobal('navigator', { languages: ['fi', 'sv'] })
  const inWorker = fromNavigator().read()
  vi.stubGlobal('location', undefined)
  const onServer = fromNavigator().read()
  vi.unstubAllGlobals()
  expect([inWorker, onServer]).toEqual([['fi', 'sv'], []])
})

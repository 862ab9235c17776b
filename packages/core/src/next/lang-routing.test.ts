import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { formatOf } from '../format/index.js'
import { LanguageMap } from '../index.js'
import { lazyLanguages } from '../loader/index.js'
import { fromQuery } from '../server/index.js'
import { createLangRouting } from './index.js'

const map = new LanguageMap({ $: 'English', hi: 'Hi', bye: 'Bye' }, 'en').merge({
  fr: { $: 'Français', hi: 'Salut', bye: 'Adieu' },
  fr_ca: { $: 'Canadien', hi: 'Allô' },
  ar: { $: 'العربية' },
  'sr@latin': { $: 'Srpski', hi: 'Zdravo' },
})
const { proxy, loadLang, withLang, generateStaticParams, getStaticPaths } = createLangRouting({
  languages: map,
})
const request = (path, headers) => new Request(`http://localhost${path}`, { headers })

test('lists every language for both routers', () => {
  const params = map.availables.map((lang) => ({ lang }))
  expect(generateStaticParams()).toEqual(params)
  expect(getStaticPaths()).toEqual({ paths: params.map((params) => ({ params })), fallback: false })
})

test('refuses a default language with no code', () => {
  expect(() => createLangRouting({ languages: new LanguageMap({ $: 'English' }) })).toThrow(/needs a code/)
})

describe('proxy', () => {
  test.each([
    ['/', {}, '/en'],
    ['/?a=1', { 'Accept-Language': 'fr-CA' }, '/fr_ca?a=1'],
    ['/a/b/', { 'Accept-Language': 'fr', Cookie: 'lang=ar' }, '/ar/a/b/'],
    ['/fr-support', {}, '/en/fr-support'],
    ['//elsewhere.test/', {}, '/en//elsewhere.test/'],
    ['/%E0', {}, '/en/%E0'],
  ])('sends %s with %j to %s', async (path, headers, target) => {
    const response = await proxy(request(path, headers))
    expect(response.status).toBe(307)
    expect(Object.fromEntries(response.headers)).toEqual({
      location: `http://localhost${target}`,
      vary: 'Cookie, Accept-Language',
    })
  })

  test('mends the spelling of a code, whatever the visitor prefers', async () => {
    const { headers } = await proxy(request('/FR-ca/a?b', { Cookie: 'lang=ar' }))
    expect(Object.fromEntries(headers)).toEqual({ location: 'http://localhost/fr_ca/a?b' })
  })

  test('any path passes after one redirect at most', () => {
    const segment = fc.oneof(fc.webSegment(), fc.constantFrom(...map.availables, 'FR', 'sr-latin', ''))
    return fc.assert(
      fc.asyncProperty(fc.array(segment), fc.constantFrom(...map.availables), async (segments, code) => {
        const first = request(`/${segments.join('/')}`, { Cookie: `lang=${code}` })
        const url = new URL((await proxy(first))?.headers.get('Location') ?? first.url)
        expect(url.origin).toBe('http://localhost')
        expect(await proxy(new Request(url))).toBeUndefined()
        expect(await loadLang(url.pathname.split('/')[1])).toBeDefined()
      }),
      { seed: 1 },
    )
  })

  test('keeps a base path in front', async () => {
    const below = (path) => proxy(Object.assign(request(path), { nextUrl: { basePath: '/shop' } }))
    expect((await below('/shop')).headers.get('Location')).toBe('http://localhost/shop/en')
    expect((await below('/shop/a')).headers.get('Location')).toBe('http://localhost/shop/en/a')
    expect(await below('/shop/fr/a')).toBeUndefined()
  })

  test('takes other sources', async () => {
    const routing = createLangRouting({ languages: map, sources: [fromQuery()] })
    const { headers } = await routing.proxy(request('/?lang=fr', { Cookie: 'lang=ar' }))
    expect(Object.fromEntries(headers)).toEqual({ location: 'http://localhost/fr?lang=fr' })
  })
})

describe('loadLang', () => {
  test('falls back along the chain', async () => {
    const lang = await loadLang('fr_ca')
    expect([lang.hi(), lang.bye(), lang.$locale]).toEqual(['Allô', 'Adieu', 'fr-CA'])
  })

  test.each(['xx', 'FR', 'fr-BE', 'default', 'constructor', '%', '', undefined])(
    'has no %j',
    async (segment) => {
      expect(await loadLang(segment)).toBeUndefined()
    },
  )

  test("one request cannot change another's language", async () => {
    const lang = await loadLang('fr')
    expect(() => lang.$changePreferences('ar')).toThrow(/loadLang/)
    expect((await loadLang('fr')).hi()).toBe('Salut')
  })

  test('loads a lazy language with its namespaces and formats, and tries again after a failure', async () => {
    const load = vi
      .fn(async () => ({ $: 'Deutsch', hi: 'Hallo' }))
      .mockRejectedValueOnce(new Error('offline'))
    const namespaces = {
      cart: {
        default: async () => ({ messages: { pay: 'Pay' } }),
        de: async () => ({ messages: { pay: 'Zahlen' } }),
      },
    }
    const languages = lazyLanguages(map, { de: { name: 'Deutsch', load } }, { namespaces })
    const routing = createLangRouting({ languages, timeZone: 'Asia/Tokyo' })
    await expect(routing.loadLang('de')).rejects.toMatchObject({ code: 'LOAD_FAILED', language: 'de' })
    const lang = await routing.loadLang('de')
    expect([lang.hi(), lang.cart.pay(), formatOf(lang).time(0)]).toEqual(['Hallo', 'Zahlen', '09:00'])
  })
})

describe('withLang', () => {
  const context = { params: { lang: 'fr_ca' } }
  const pageLang = { code: 'fr_ca', locale: 'fr-CA', dir: 'ltr' }

  test('needs no function of its own', async () => {
    expect(await withLang()(context)).toEqual({ props: { pageLang } })
  })

  test('gives the context and the messages, and keeps props and revalidate', async () => {
    const getProps = vi.fn(async (_, lang) => ({ props: { hi: lang.hi(), lang: 'own' }, revalidate: 5 }))
    expect(await withLang(getProps)(context)).toEqual({
      props: { hi: 'Allô', lang: 'own', pageLang },
      revalidate: 5,
    })
    expect(getProps.mock.calls[0][0]).toBe(context)
  })

  test('waits for props that are a promise', async () => {
    const getProps = withLang(() => ({ props: Promise.resolve({ a: 1 }) }))
    expect(await getProps(context)).toEqual({ props: { a: 1, pageLang } })
  })

  test.each([
    { notFound: true, revalidate: 5 },
    { redirect: { destination: '/', permanent: true } },
    undefined,
  ])('leaves %j as it is', async (result) => expect(await withLang(() => result)(context)).toBe(result))

  test("an unknown language is a 404, and the page's function is not called", async () => {
    const getProps = vi.fn()
    expect(await withLang(getProps)({ params: { lang: 'xx' } })).toEqual({ notFound: true })
    expect(getProps).not.toHaveBeenCalled()
  })

  test("takes the locale of Next's own routing, and says when there is no language at all", async () => {
    expect((await withLang()({ locale: 'ar' })).props.pageLang).toEqual({
      code: 'ar',
      locale: 'ar',
      dir: 'rtl',
    })
    await expect(withLang()({ params: { locale: 'ar' } })).rejects.toThrow('pages/[lang]/')
  })
})

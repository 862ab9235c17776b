import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { expect, inject, test } from 'vitest'
import { EXAMPLE } from './start-example.js'
import { HEADINGS, TEXTS } from './texts.js'

const get = (path, headers) => fetch(inject('origin') + path, { headers, redirect: 'manual' })
const pages = Object.keys(TEXTS).flatMap((code) => Object.keys(HEADINGS).map((path) => [code, path]))

test.each([
  ['/', {}, '/en'],
  ['/', { 'Accept-Language': 'de, fr-BE;q=0.8, en;q=0.5' }, '/fr'],
  ['/', { 'Accept-Language': 'fr-ca' }, '/fr-CA'],
  ['/', { 'Accept-Language': 'fr', Cookie: 'lang=ar' }, '/ar'],
  ['/', { 'Accept-Language': 'fr', Cookie: 'lang=xx' }, '/fr'],
  ['/about?a=1&b=%C3%A9', { 'Accept-Language': 'ar' }, '/ar/about?a=1&b=%C3%A9'],
  ['/hello?name=Ann', { 'Accept-Language': 'fr' }, '/fr/hello?name=Ann'],
])('%s with %j goes to %s', async (path, headers, location) => {
  const response = await get(path, headers)
  expect(response.status).toBe(307)
  expect(response.headers.get('location')).toBe(location)
  expect(response.headers.get('vary')).toContain('Cookie, Accept-Language')
})

test('another spelling of a code goes to the declared one', async () => {
  expect((await get('/FR_ca/about?a=1')).headers.get('location')).toBe('/fr-CA/about?a=1')
})

// The proxy skips a path with a dot, so those reach the pages as a `[lang]`.
test.each(
  ['xx', 'x.y', 'constructor'].flatMap((code) => Object.keys(HEADINGS).map((path) => `/${code}${path}`)),
)('%s is a 404', async (path) => {
  expect((await fetch(inject('origin') + path)).status).toBe(404)
})

test.each(pages)('the HTML of /%s%s is in its language, whatever the visitor prefers', async (code, path) => {
  const html = await (await get(`/${code}${path}`, { Cookie: 'lang=ar', 'Accept-Language': 'fr' })).text()
  const texts = TEXTS[code]
  expect(html).toMatch(new RegExp(`<html lang="${code}" dir="${texts.dir}"`))
  expect(/<h1>(.*?)<\/h1>/.exec(html)[1].replaceAll('\u00a0', '\u202f')).toBe(texts[HEADINGS[path]])
  if (['', '/shelf', '/hello'].includes(path)) expect(html).toContain(`<button>${texts.add}</button>`)
})

test('Server Components have metadata, rich text and formats', async () => {
  const html = await (await get('/fr')).text()
  expect(html).toContain('<title>La librairie du coin</title>')
  expect(html).toContain('<meta name="description" content="Une petite boutique qui parle votre langue."/>')
  expect(html).toContain(
    '<p>Chaque livre coûte <strong>9,50\u00a0€</strong>. <a href="/fr/about">Découvrez la boutique</a>.</p>',
  )
  expect(await (await get('/ar/about')).text()).toContain(`<title>${TEXTS.ar.about}</title>`)
})

test('every page but the one with getServerSideProps is generated at build time', async () => {
  const { routes } = JSON.parse(readFileSync(join(EXAMPLE, '.next/prerender-manifest.json'), 'utf8'))
  for (const [code, path] of pages) {
    const isStatic = path !== '/hello'
    const { headers } = await get(`/${code}${path}`)
    expect(`/${code}${path}` in routes, `/${code}${path}`).toBe(isStatic)
    expect(headers.get('x-nextjs-cache'), `/${code}${path}`).toBe(isStatic ? 'HIT' : null)
  }
  expect(routes['/fr/shelf'].initialRevalidateSeconds).toBe(3600)
})

test("a page's own props, redirect and notFound pass through", async () => {
  const html = await (await get('/fr/hello?name=Ann')).text()
  expect(JSON.parse(/__NEXT_DATA__[^>]*>(.*?)<\/script>/.exec(html)[1]).props.pageProps).toEqual({
    name: 'Ann',
    now: expect.any(Number),
    pageLang: { code: 'fr', locale: 'fr', dir: 'ltr' },
  })
  expect((await get('/fr/hello?name=')).headers.get('location')).toBe('/fr/hello')
  expect((await get('/fr/hello?name=a&name=b')).status).toBe(404)
})

test('parallel requests each get their own language', async () => {
  const codes = Array.from({ length: 40 }, (_, at) => (at % 2 ? 'ar' : 'fr'))
  const bodies = await Promise.all(codes.map(async (code) => (await get(`/${code}/hello`)).text()))
  expect(bodies.map((html) => /<button>(.*?)</.exec(html)[1])).toEqual(codes.map((code) => TEXTS[code].add))
})

test("the library is the latest build, and finds the example's own React", () => {
  const installed = createRequire(join(EXAMPLE, 'package.json')).resolve('@intl-state/redux/package.json')
  for (const name of ['react', 'react-redux', '@intl-state/core']) {
    expect(createRequire(installed).resolve(name)).toContain(join(EXAMPLE, 'node_modules', name))
  }
  const provider = 'redux/dist/next/lang-store-provider.js'
  expect(readFileSync(join(EXAMPLE, 'node_modules/@intl-state', provider), 'utf8')).toBe(
    readFileSync(join(EXAMPLE, '../../packages', provider), 'utf8'),
  )
})

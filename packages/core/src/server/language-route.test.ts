import express5 from 'express'
import express4 from 'express4'
import { once } from 'node:events'
import { rmSync } from 'node:fs'
import { request } from 'node:http'
import { text } from 'node:stream/consumers'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { builtFolder } from '../../../../test/support/built-folder.js'
import { serve } from '../../../../test/support/serve.js'
import { languageRoute } from './index.js'

const MODULES = {
  en: [{ $: 'English' }, true],
  fr: [{ $: 'Français' }, true],
  fr_ca: [{ $: 'Canadien' }, false],
  'fr/views/my settings': [{ title: 'Réglages' }, true],
}

async function setup(mount = (route) => route, options) {
  const { folder, manifest } = builtFolder(MODULES)
  const url = await serve(mount(languageRoute(pathToFileURL(folder), options)))
  // Everything is in memory by now.
  rmSync(`${folder}/fr`, { recursive: true })
  return { url, hash: manifest.languages.fr.hash, get: (path, init) => fetch(url + path, init) }
}

test.each([
  ['node:http', (route) => route],
  ['Express 4', (route) => express4().use(route)],
  ['Express 5', (route) => express5().use(route)],
  ['Express 5 at its prefix', (route) => express5().use('/lang', route)],
  ['Express 5 as a route', (route) => express5().get('/lang/:code', route)],
])('serves a module in %s', async (_, mount) => {
  const { get } = await setup(mount)
  const response = await get('/lang/fr_ca')
  expect(await response.text()).toContain('Canadien')
  expect(Object.fromEntries(response.headers)).toMatchObject({
    'content-type': 'text/javascript; charset=utf-8',
    'content-language': 'fr-CA',
    'x-content-type-options': 'nosniff',
  })
  expect((await get('/language')).status).toBe(404)
})

test('takes any spelling, and the closest language', async () => {
  const { get } = await setup()
  for (const [path, expected] of [
    ['FR-ca', 'Canadien'],
    ['fr%2DCA.js', 'Canadien'],
    ['fr_CA.UTF-8', 'Canadien'],
    ['fr-BE', 'Français'],
    ['en-AU', 'English'],
    ['fr-CA/views/my%20settings', 'Réglages'],
  ]) {
    expect(await (await get(`/lang/${path}`)).text()).toContain(expected)
  }
})

test.each([
  'de',
  '',
  'default',
  'constructor',
  'manifest.json',
  '../package.json',
  '..%2fpackage.json',
  'fr/../../package.json',
  'fr/nope',
  '%',
  '%00',
  '<b>',
  `fr-${'a'.repeat(70)}`,
  `fr/${'a'.repeat(8000)}`,
])('the unknown code %# gets a plain 404', async (code) => {
  const { url } = await setup((route) => express5().use(route))
  // Unlike fetch, this sends the path as it is written.
  const [response] = await once(request(url, { path: `/lang/${code}` }).end(), 'response')
  expect([response.statusCode, response.headers['content-type'], await text(response)]).toEqual([
    404,
    'text/plain; charset=utf-8',
    'Unknown language',
  ])
})

test('only the current hash is cached for ever', async () => {
  const { get, hash } = await setup()
  const caching = async (path) => (await get(path)).headers.get('cache-control')
  for (const query of [`v=${hash}`, `v=${hash}&retry=1`])
    expect(await caching(`/lang/fr?${query}`)).toBe('public, max-age=31536000, immutable')
  for (const path of ['fr', 'fr?v=old', `fr?v=${hash}0`, `fr?xv=${hash}`, `en?v=${hash}`])
    expect(await caching(`/lang/${path}`)).toBe('no-cache')
})

test('revalidates by ETag, and answers HEAD', async () => {
  const { get } = await setup()
  const head = await get('/lang/fr', { method: 'HEAD', headers: { 'accept-encoding': 'identity' } })
  expect([await head.text(), +head.headers.get('content-length')]).toEqual([
    '',
    (await (await get('/lang/fr')).arrayBuffer()).byteLength,
  ])
  const status = async (path, held) => (await get(path, { headers: { 'if-none-match': held } })).status
  const etag = head.headers.get('etag')
  expect([
    await status('/lang/fr', etag),
    await status('/lang/fr', `"x", ${etag}`),
    await status('/lang/en', etag),
  ]).toEqual([304, 304, 200])
})

test.each([
  ['gzip, deflate, br, zstd', 'br'],
  ['GZIP', 'gzip'],
  ['br;q=0, gzip', 'gzip'],
  ['identity', null],
])('Accept-Encoding %s gets %s', async (accepted, encoding) => {
  const { get } = await setup()
  const response = await get('/lang/fr', { headers: { 'accept-encoding': accepted } })
  expect([response.headers.get('content-encoding'), await response.text()]).toEqual([
    encoding,
    expect.stringContaining('Français'),
  ])
})

test('adds to Vary, refuses other methods, and leaves other paths to the app', async () => {
  const { get } = await setup(
    (route) =>
      express5()
        .use((_, response, next) => (response.vary('Origin'), next()))
        .use(route)
        .use((_, response) => response.send('app')),
    { basePath: '/i18n/' },
  )
  expect((await get('/i18n/fr')).headers.get('vary')).toBe('Origin, Accept-Encoding')
  expect((await get('/i18n/fr', { method: 'POST' })).status).toBe(405)
  expect(await (await get('/lang/fr')).text()).toBe('app')
})

test('a folder that cannot be served is refused at start-up, with the cause', () => {
  const { folder, manifest, write } = builtFolder(MODULES)
  expect(() => languageRoute(`${folder}/nope`)).toThrow(/manifest\.json.*intl-state build/)
  write('manifest.json', `\uFEFF${JSON.stringify(manifest)}`)
  expect(languageRoute(folder)).toBeTypeOf('function')
  write('manifest.json', JSON.stringify({ ...manifest, format: 99 }))
  expect(() => languageRoute(folder)).toThrow(/format 99/)
  write('manifest.json', '{')
  expect(() => languageRoute(folder)).toThrow(expect.objectContaining({ code: 'INVALID_MANIFEST' }))
})

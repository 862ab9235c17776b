import express5 from 'express'
import express4 from 'express4'
import { once } from 'node:events'
import { cpSync, rmSync } from 'node:fs'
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

/** Serves a folder that also holds an earlier build, with another French and a German since removed. */
async function setupAfterDeploy() {
  const earlier = builtFolder({
    ...MODULES,
    fr: [{ $: 'Ancien' }, true],
    'fr/views/my settings': [{ title: 'Options' }, true],
    de: [{ $: 'Deutsch' }, true],
    'de/help': [{ title: 'Hilfe' }, true],
  })
  const { folder, manifest } = builtFolder(MODULES)
  cpSync(folder, earlier.folder, { recursive: true })
  earlier.write('server.0123456789.js', 'private')
  const url = await serve(languageRoute(earlier.folder))
  const answer = async (path) => {
    const response = await fetch(`${url}/lang/${path}`)
    return `${response.status} ${response.headers.get('cache-control')} ${await response.text()}`
  }
  return { answer, folder: earlier.folder, old: earlier.manifest.languages, now: manifest.languages }
}

test('a hash gets that very module while the folder has it', async () => {
  const { answer, old, now } = await setupAfterDeploy()
  const settings = old.fr.namespaces['views/my settings'].hash
  for (const [path, text] of [
    [`fr?v=${old.fr.hash}`, 'Ancien'],
    [`fr.js?v=${old.fr.hash}&retry=1`, 'Ancien'],
    [`FR-be?v=${old.fr.hash}`, 'Ancien'],
    [`fr.${old.fr.hash}.js`, 'Ancien'],
    [`fr.${now.fr.hash}.js?retry=2`, 'Français'],
    [`fr/views/my%20settings?v=${settings}`, 'Options'],
    [`fr/views/my%20settings.${settings}.js`, 'Options'],
    [`de?v=${old.de.hash}`, 'Deutsch'],
    [`de/help?v=${old.de.namespaces.help.hash}`, 'Hilfe'],
  ]) {
    expect(await answer(path)).toMatch(new RegExp(`^200 .*immutable .*${text}`))
  }
})

test('a module that is gone gets the current one by its query, and a 404 by its file name', async () => {
  const { answer, old, folder } = await setupAfterDeploy()
  // As by a build into the folder of a running server.
  rmSync(`${folder}/fr.${old.fr.hash}.js`)
  for (const hash of [old.fr.hash, '0123456789']) {
    expect(await answer(`fr?v=${hash}`)).toMatch(/^200 no-cache .*Français/)
    expect(await answer(`fr.${hash}.js`)).toBe('404 no-store Unknown language')
  }
  for (const path of ['de', 'server.0123456789.js', 'server?v=0123456789'])
    expect(await answer(path)).toBe('404 no-store Unknown language')
})

test.each([
  [undefined, 'https://app.example', null, 'Accept-Encoding'],
  ['*', 'https://app.example', '*', 'Accept-Encoding'],
  ['https://App.example/', 'https://app.example', 'https://app.example', 'Origin, Accept-Encoding'],
  [
    ['https://a.example', 'capacitor://localhost'],
    'capacitor://localhost',
    'capacitor://localhost',
    'Origin, Accept-Encoding',
  ],
  [['https://a.example'], 'https://a.example.org', null, 'Origin, Accept-Encoding'],
])('allowOrigin %j answers %s with %s', async (allowOrigin, origin, allowed, vary) => {
  const { get } = await setup(undefined, { allowOrigin })
  for (const [path, held] of [
    ['fr', ''],
    ['fr', '*'],
    ['de', ''],
  ]) {
    const { headers, status } = await get(`/lang/${path}`, { headers: { origin, 'if-none-match': held } })
    expect(headers.get('access-control-allow-origin')).toBe(allowed)
    if (status !== 404) expect(headers.get('vary')).toBe(vary)
  }
})

test.each(['app.example', 'localhost:3000', '', 'https://*.example'])(
  'allowOrigin %j is refused',
  (allowOrigin) => {
    expect(() => languageRoute(builtFolder(MODULES).folder, { allowOrigin })).toThrow(/is not an origin/)
  },
)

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
  ['gzip;q=1, br;q=0.1', 'gzip'],
  ['gzip;q=0.5, br;q=0.5', 'br'],
  ['gzip;q=0.1', 'gzip'],
  ['identity, br;q=0.5', null],
  ['*', 'br'],
  ['br;q=0, *', 'gzip'],
  ['*;q=0.2, gzip;q=0.5', 'gzip'],
  ['br;q=x, gzip;q=0', null],
  ['zstd', null],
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

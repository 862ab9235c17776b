import express5 from 'express'
import express4 from 'express4'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { serve } from '../../../../test/support/serve.js'
import { LanguageMap } from '../index.js'
import {
  environmentPreferences,
  fromAcceptLanguage,
  fromCookie,
  fromPath,
  fromQuery,
  languageMiddleware,
  negotiate,
} from './index.js'

const map = new LanguageMap({ $: 'en' }, 'en').merge(
  Object.fromEntries(['it', 'fr-CA', 'fr-FR', 'fi', 'da'].map((code) => [code, { $: code }])),
)
const chain = async (path, headers, options) =>
  (
    await negotiate(new Request(`http://localhost${path}`, { headers }), map, options)
  ).lang.$preferences.join()

test.each([
  ['it-CH,en;q=0.6', 'it,en'],
  ['en;q=0,it;q=0.1', 'it'],
  ['??, it ;q=0.4', 'it'],
  ['en;q=0.5, fi; Q = 0.8 , it', 'it,fi,en'],
  ['en;q=abc, da;q=-1, fi;q=, it;q=0.001', 'it'],
  ['it, en;q=9', 'it,en'],
  ['*', ''],
  ['it,fi,da,fr-CA,fr-FR', 'it,fi,da,fr-CA'],
  // The cut falls after "fi" of "fil".
  [`it,${'x'.repeat(506)},fil,da`, 'it'],
])('Accept-Language %#', async (header, expected) => {
  expect(await chain('/', { 'accept-language': header })).toBe(expected)
})

test('the first source that names an offered language decides alone', async () => {
  const headers = { cookie: 'xlang=da; lang=fi%2Cen', 'accept-language': 'it' }
  expect(await chain('/?lang=fr_ca', headers)).toBe('fr-CA')
  expect(await chain('/?lang=tlh', headers)).toBe('fi,en')
  expect(await chain('/', { ...headers, cookie: 'lang=%E0%A4%A' })).toBe('it')
  expect(
    await chain('/?l=da', { cookie: 'locale="fi"' }, { sources: [fromCookie('locale'), fromQuery('l')] }),
  ).toBe('fi')
})

test('a path counts only when it starts with an offered code', async () => {
  const paths = ['/it', '/FR-ca/about?x', '/it-support', '/about/it', '/']
  expect(await Promise.all(paths.map((path) => chain(path, {}, { sources: [fromPath()] })))).toEqual([
    'it',
    'fr-CA',
    '',
    '',
    '',
  ])
})

test('gives the headers for a Fetch response, and the formats', async () => {
  const { lang, headers } = await negotiate(new Request('http://localhost/?lang=fr-ca'), map, {
    timeZone: 'UTC',
  })
  expect([headers, lang.$timeZone]).toEqual([
    { 'Content-Language': 'fr-CA', Vary: 'Cookie, Accept-Language' },
    'UTC',
  ])
  expect((await negotiate(new Request('http://localhost/'), map, { sources: [fromPath()] })).headers).toEqual(
    { 'Content-Language': 'en' },
  )
})

test('no request makes it throw', async () => {
  const junk = fc.string({ unit: fc.constantFrom(...'it;q=0.,%/?&* "\\\0é', 'lang=') })
  const sources = [fromPath(), fromQuery(), fromCookie(), fromAcceptLanguage()]
  const property = fc.asyncProperty(junk, junk, junk, async (url, cookie, accepted) => {
    const { lang } = await negotiate({ url, headers: { cookie, 'accept-language': accepted } }, map, {
      sources,
    })
    expect(map.availables).toContain(lang.$locale)
  })
  await fc.assert(property, { seed: 7, numRuns: 500 })
})

const inExpress = (express) => (middleware) =>
  express()
    .use((_, response, next) => (response.setHeader('Vary', ['Origin', 'cookie']), next()))
    .use(middleware)
    .use((request, response) => response.send(request.lang.$()))
    .use((error, _, response, next) =>
      response.headersSent ? next(error) : response.status(500).send(error.message),
    )

const inNode = (middleware) => (request, response) => {
  response.setHeader('Vary', 'Origin, cookie')
  middleware(request, response).then(
    (lang) => response.end(lang.$()),
    (error) => response.writeHead(500).end(error.message),
  )
}

describe.each([
  ['Express 4', inExpress(express4)],
  ['Express 5', inExpress(express5)],
  ['node:http', inNode],
])('middleware in %s', (_, mount) => {
  test('appends to Vary even when the request has no Accept-Language', async () => {
    const { headers } = await fetch(await serve(mount(languageMiddleware(map))), {
      headers: { 'accept-language': '' },
    })
    expect([headers.get('vary'), headers.get('content-language')]).toEqual([
      'Origin, cookie, Accept-Language',
      'en',
    ])
  })

  test("asks one's own source, and hands its failure on", async () => {
    const fromProfile = async ({ headers: { authorization } }) => {
      if (authorization === 'broken') throw new Error('database is down')
      return authorization === 'ann' ? 'da' : null
    }
    fromProfile.vary = 'Authorization'
    const url = await serve(mount(languageMiddleware(map, { sources: [fromProfile, fromAcceptLanguage()] })))
    const responses = await Promise.all(
      ['ann', 'bo', 'broken'].map((authorization) =>
        fetch(url, { headers: { authorization, 'accept-language': 'fi' } }),
      ),
    )
    expect(await Promise.all(responses.map((response) => response.text()))).toEqual([
      'da',
      'fi',
      'database is down',
    ])
    expect(responses[0].headers.get('vary')).toBe('Origin, cookie, Authorization, Accept-Language')
  })
})

test.each([
  [{ LANG: 'fr_CA.UTF-8' }, ['fr_CA.UTF-8']],
  [{ LC_ALL: 'it', LC_MESSAGES: 'fi', LANG: 'da' }, ['it']],
  [{ LC_ALL: '', LC_MESSAGES: 'fi', LANG: 'da' }, ['fi']],
  [{ LANGUAGE: 'eo::fi', LANG: 'da' }, ['eo', 'fi', 'da']],
  [{ LANGUAGE: 'eo', LC_ALL: 'C', LANG: 'da' }, []],
  [{}, []],
])('the environment %j', (env, expected) => expect(environmentPreferences(env)).toEqual(expected))

import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { buildApp, splits } from './support/builds.js'
import { expectedText } from './support/expected-text.js'
import { visit } from './support/visit.js'

const ENTRY = /\/index-[\w-]+\.js/
const ROUTE_PIECE = /fr\.[1-9]\d*\.js/

/** The pieces that a page asks for while it has none of the app's code. */
async function askedAhead(app, preferences, options) {
  let release
  const before = (network) => void (release = network.hold(ENTRY))
  const visitor = await visit(app, preferences, { ...options, before })
  await visitor.arrived(/\.0\.js/)
  const ahead = visitor.messages()
  release()
  await visitor.ready()
  expect(visitor.errors).toEqual([])
  return { ahead, later: visitor.messages(), visitor }
}

describe.each(splits)('Vite %s', (_, split) => {
  // The first of these has styles, which Vite fetches before it imports a chunk.
  test.each(['loading', 'nested'])(
    'the chunk of %s and its piece are on their way at once',
    async (route) => {
      const visitor = await visit(split, 'fr')
      await visitor.ready()
      const shell = await visitor.text()
      const [releaseCode, releasePiece] = [new RegExp(`/${route}-`), ROUTE_PIECE].map(visitor.hold)
      const going = visitor.go(route)
      await visitor.asked(new RegExp(`/${route}-.*js`))
      await visitor.asked(ROUTE_PIECE)
      releaseCode()
      await visitor.arrived(new RegExp(`/${route}-.*js`))
      expect(await visitor.text()).toBe(shell)
      releasePiece()
      expect(await going).toContain(route === 'nested' ? 'fr: Descale it' : 'First column')
      expect(visitor.errors).toEqual([])
    },
  )

  test.each([
    ['fr', {}, ['fr.0']],
    ['de,fr', {}, ['de.0']],
    ['', { locale: 'fr-CA' }, ['fr-CA.0', 'fr.0']],
    ['', { locale: 'de-AT' }, ['de.0']],
    ['', { locale: 'ja' }, ['en.0']],
  ])('the shell of ?lang=%s, %j is on its way with the app', async (preferences, options, pieces) => {
    expect(await askedAhead(split, preferences, options)).toMatchObject({ ahead: pieces, later: [] })
  })

  test.each([
    ['fr', 'nested'],
    ['fr-CA', 'passed'],
    ['de', 'scope'],
    ['eo', 'destructured'],
  ])('a page that a server rendered in %s hydrates %s with what it names', async (code, route) => {
    const { render } = await import(join(split.root, 'server/server.js'))
    const html = await render(readFileSync(join(split.dist, 'index.html'), 'utf8'), [code], route)
    let release
    const before = (network) => void (release = network.hold(ENTRY))
    const visitor = await visit(split, '', { html, before, locale: 'ru' })
    await visitor.appears('#lang-snapshot')
    const rendered = await visitor.text()
    const links = [...html.matchAll(/rel="modulepreload" href="([^"]+)"/g)].map(([, url]) => url)
    for (const url of links) await visitor.arrived(new RegExp(url))
    expect(visitor.messages()).toHaveLength(links.length)
    release()
    await visitor.appears('main[data-hydrated]')
    expect(await visitor.text()).toBe(rendered)
    expect(visitor.messages()).toEqual([])
    expect(rendered).toBe(await expectedText(code, route))
    await visitor.choose('ru')
    expect(await visitor.text()).toBe(await expectedText('ru', route))
    expect(visitor.errors).toEqual([])
  })
})

describe('under a relative base and a policy of nonces', () => {
  const options = { base: '/sub/path/', policy: "script-src 'nonce-abc' 'strict-dynamic'; object-src 'none'" }
  let split
  beforeAll(async () => {
    split = await buildApp({ split: true }, { base: './', html: { cspNonce: 'abc' } })
  }, 180_000)

  test('the shell comes with the app, and a route follows', async () => {
    const { ahead, later, visitor } = await askedAhead(split, 'de', options)
    expect([ahead, later]).toEqual([['de.0'], []])
    expect(await visitor.go('loading')).toContain('de: First column')
    expect(visitor.errors).toEqual([])
  })

  test.each([`localStorage.lang = 'ru'`, `sessionStorage.lang = 'ru'`, `document.cookie = 'lang=ru%2Cen'`])(
    'the guess heeds %s',
    async (initScript) => {
      const { ahead, visitor } = await askedAhead(split, '', { ...options, initScript, locale: 'de' })
      expect(ahead).toEqual(['ru.0'])
      // This app looks in none of those places, and a wrong guess changes nothing.
      expect(await visitor.text('h1')).toContain('de: Kettle')
    },
  )
})

import { afterAll, beforeAll, expect, test } from 'vitest'
import { startExample } from '../support/example.js'
import { visit, WELCOME } from './visit.js'

const REFUSED = /Failed to load (resource|module script)/

let server
beforeAll(async () => void (server = await startExample('redux-lite')))
afterAll(() => server.stop())

/** Holds back the answer to a path until the returned function is called. */
async function hold(page, pattern) {
  let release
  const released = new Promise((resolve) => (release = resolve))
  await page.route(pattern, (route) => released.then(() => route.continue()))
  return release
}

test('a French visitor gets French alone, asked for before the script has arrived', async () => {
  const bodies = []
  const tab = await visit(server.url, {
    locale: 'fr-CA',
    extraHTTPHeaders: { 'accept-language': 'fr-CA,fr;q=0.9,en;q=0.8' },
    async before({ page, languageRequests }) {
      page.on('response', (response) => bodies.push(response.text()))
      const release = await hold(page, '**/client.js')
      page.on('request', () => languageRequests().length === 2 && release())
    },
  })
  expect([tab.languageRequests(), await tab.held()]).toEqual([
    ['fr_ca', 'fr'],
    ['fr', 'fr_ca'],
  ])
  const downloaded = (await Promise.all(bodies)).join()
  expect(downloaded).toContain('Votre nom')
  expect(downloaded).not.toMatch(/Welcome|Your name|Bonvenon|coulisses/)
  expect(await (await fetch(`${server.url}/client.js`)).text()).not.toMatch(/Welcome|Bienvenue|Bonvenon/)
})

test('a switch asks only for what is missing, once', async () => {
  const tab = await visit(server.url, { locale: 'fr' })
  for (const code of ['fr_ca', 'ar', 'fr', 'eo', 'ar', 'en']) {
    await tab.pick(code)
    await tab.expectLanguage(code)
  }
  expect(tab.languageRequests()).toEqual(['fr', 'fr_ca', 'ar', 'eo', 'en'])
})

test('a language can be downloaded without switching to it', async () => {
  const tab = await visit(server.url)
  await tab.page.getByRole('button', { name: 'Download Esperanto' }).click()
  await expect.poll(tab.held).toEqual(['en', 'eo'])
  await tab.expectLanguage('en')
  await tab.pick('eo')
  await tab.expectLanguage('eo')
  expect(tab.languageRequests()).toEqual(['en', 'eo'])
})

test('a slow language keeps the page, its input and its focus until it is here', async () => {
  const tab = await visit(server.url)
  const { page } = tab
  const release = await hold(page, '**/lang/fr?*')
  await tab.pick('fr')
  await page.locator('#username').pressSequentially('Ann')
  await tab.expectText('#lang-status', 'Loading Français…')
  expect([await page.textContent('#greeting'), await tab.cookie()]).toEqual(['Hello, Ann!', undefined])
  release()
  await tab.expectText('#greeting', 'Bonjour, Ann\u00a0!')
  expect(await page.evaluate(() => [document.activeElement.id, document.activeElement.value])).toEqual([
    'username',
    'Ann',
  ])
})

test('a slow language that was overtaken does not come back', async () => {
  const tab = await visit(server.url)
  const release = await hold(tab.page, '**/lang/fr?*')
  await tab.pick('fr')
  await tab.pick('eo')
  await tab.expectLanguage('eo')
  release()
  await expect.poll(tab.held).toContain('fr')
  expect([await tab.page.textContent('h1'), await tab.cookie()]).toEqual([WELCOME.eo, 'eo'])
})

test.each([
  ['answers 503', (route) => route.fulfill({ status: 503 })],
  ['drops the connection', (route) => route.abort()],
  ['is an HTML page', (route) => route.fulfill({ contentType: 'text/html', body: '<!doctype html>' })],
  ['is no catalog', (route) => route.fulfill({ contentType: 'text/javascript', body: 'export default 42' })],
  ['never answers', (_, page) => page.clock.fastForward(10_000)],
])('when /lang/ar %s, nothing changes but the error, and a retry works', async (_, misbehave) => {
  const tab = await visit(server.url, { before: ({ page }) => page.clock.install() })
  const { page } = tab
  tab.allowed = REFUSED
  // The first URL stays broken, as in a browser that remembers a failed import.
  let broken
  await page.route('**/lang/ar?*', (route) =>
    (broken ??= route.request().url()) === route.request().url() ? misbehave(route, page) : route.continue(),
  )
  await tab.pick('ar')
  await tab.expectText('#lang-status', 'Could not load العربية. Try again')
  expect([
    await page.textContent('h1'),
    await page.inputValue('#lang-select'),
    await tab.html(),
    await tab.cookie(),
    await tab.held(),
  ]).toEqual([WELCOME.en, 'en', 'en ltr', undefined, ['en']])

  await page.getByRole('button', { name: 'Try again' }).click()
  await tab.expectLanguage('ar')
  expect([await page.textContent('#lang-status'), tab.languageRequests()]).toEqual(['', ['en', 'ar', 'ar']])
})

test('a tab from before a deploy gets a working catalog, which no cache may keep', async () => {
  const { hash } = (await import('example-content/manifest')).manifest.languages.fr
  const tab = await visit(server.url, {
    before: ({ page }) =>
      page.route('**/client.js', async (route) => {
        const response = await route.fetch()
        await route.fulfill({ response, body: (await response.text()).replace(hash, 'old') })
      }),
  })
  tab.allowed = /OUTDATED_CATALOG fr \/lang\/fr\?v=old/
  const [response] = await Promise.all([tab.page.waitForResponse('**/lang/fr?v=old'), tab.pick('fr')])
  await tab.expectLanguage('fr')
  await tab.page.locator('#lang-status button').waitFor()
  expect(response.headers()['cache-control']).toBe('no-cache')
})

test('when the first language cannot be loaded, the page stays and its form still works', async () => {
  const tab = await visit(server.url, {
    hydrates: false,
    before(tab) {
      tab.allowed = /Failed to load resource|LOAD_FAILED en \/lang\/en\?v=/
      return tab.page.route('**/lang/en?*', (route) => route.abort())
    },
  })
  await tab.expectLanguage('en')
  await tab.page.waitForLoadState('networkidle')
  await tab.pick('fr')
  await tab.page.waitForSelector('html[lang=fr] [data-held]')
  await tab.expectLanguage('fr')
})

test('a namespace loads with its route, can be retried, and travels with a switch', async () => {
  const tab = await visit(server.url, { before: ({ page }) => page.clock.install() })
  const { page } = tab
  tab.allowed = /Failed to load resource|LOAD_FAILED about en/
  await page.route('**/lang/en/about?*', (route) => route.abort(), { times: 1 })
  await page.click('nav a[href="/about"]')
  await tab.expectText('#about', 'Could not load this part. Try again')
  await page.clock.fastForward(1000)
  await page.getByRole('button', { name: 'Try again' }).click()
  await tab.expectText('#about h2', 'Behind the page')

  const release = await hold(page, '**/lang/fr/about?*')
  await tab.pick('fr')
  await expect.poll(tab.held).toContain('fr')
  expect([await page.textContent('h1'), await page.textContent('#about h2')]).toEqual([
    WELCOME.en,
    'Behind the page',
  ])
  release()
  await tab.expectText('#about a', 'Cette page en français')

  await page.goBack()
  await tab.pick('ar')
  await tab.expectLanguage('ar')
  expect(tab.languageRequests()).toEqual(['en', 'en/about', 'en/about', 'fr', 'fr/about', 'ar'])
})

test('a server-rendered route has its namespace in the HTML, and preloads it', async () => {
  const html = await (await fetch(`${server.url}/fr/about`)).text()
  expect(html).toContain('Dans les coulisses')
  expect([...html.matchAll(/modulepreload" href="([^?]+)/g)].map(([, path]) => path)).toEqual([
    '/lang/fr',
    '/lang/fr/about',
  ])
  expect((await visit(`${server.url}/fr/about`)).languageRequests()).toEqual(['fr', 'fr/about'])
})

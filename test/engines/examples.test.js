import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { startExample } from '../support/example.js'
import { runningBrowser } from './support/engines.js'
import { visit } from './support/visit.js'

const EXAMPLES = ['mobx-full', 'redux-lite']
const servers = {}
beforeAll(async () => {
  for (const name of EXAMPLES) servers[name] = await startExample(name)
})
afterAll(() => Promise.all(Object.values(servers).map((server) => server.stop())))

/** Only a hydrated page knows which languages the browser holds. */
const hydrated = (tab) => tab.expectText('[data-held]', expect.any(String))

async function visitExample(browser, name, options) {
  const tab = await visit(browser, servers[name].url, options)
  await hydrated(tab)
  return tab
}

describe.each(['firefox', 'webkit'])('%s', (engine) => {
  const browser = runningBrowser(engine)
  const pick = (code) => browser.select('#lang-select', code)
  const html = () =>
    browser.run(() => `${document.documentElement.lang} ${getComputedStyle(document.body).direction}`)

  describe.each(EXAMPLES)('%s', (name) => {
    test("hydrates in the visitor's language, and then shows the browser's own time", async () => {
      const tab = await visitExample(browser, name, { language: 'fr-BE' })
      await tab.expectText('h1', 'Bienvenue\u00a0!')
      const hourInTokyo = () => (new Date().getUTCHours() + 9) % 24
      const hourShown = () => browser.run(() => parseInt(document.querySelector('time').textContent))
      await expect.poll(async () => (await hourShown()) - hourInTokyo()).toBe(0)
      expect(await html()).toBe('fr ltr')
    })

    test('a switch turns the page right to left, keeps what was typed, and is remembered', async () => {
      const tab = await visitExample(browser, name)
      await browser.type('#username', 'Bo')
      await tab.expectText('#letters', 'Your name has 2 letters.')
      await pick('ar')
      await tab.expectText('#letters', 'في اسمك حرفان.')
      expect(await html()).toBe('ar rtl')
      await tab.screenshot(`${name}-ar`)

      await tab.open()
      await hydrated(tab)
      await tab.expectText('h1', 'أهلًا وسهلًا!')
      await pick('fr_ca')
      await tab.expectText('h1', 'Bienvenue chez nous!')
      expect(await html()).toBe('fr-CA ltr')
    })

    test('a namespace shows with its route, and follows a switch', async () => {
      const tab = await visitExample(browser, name)
      await browser.click('nav a[href="/about"]')
      await tab.expectText('#about h2', 'Behind the page')
      await pick('fr')
      await tab.expectText('#about a', 'Cette page en français')
      expect(tab.catalogs.sort()).toEqual(name === 'redux-lite' ? ['en', 'en/about', 'fr', 'fr/about'] : [])
      await tab.screenshot(`${name}-about`)
    })
  })

  test('a language that fails changes nothing but the notice, and a retry works', async () => {
    const tab = await visitExample(browser, 'redux-lite')
    tab.refused = '/lang/ar'
    await pick('ar')
    await tab.expectText('#lang-status', 'Could not load العربية. Try again')
    await tab.expectText('h1', 'Welcome!')
    expect([await html(), await browser.run(() => document.cookie)]).toEqual(['en ltr', ''])
    await tab.screenshot('failed')

    tab.refused = undefined
    await browser.click('#lang-status button')
    await tab.expectText('h1', 'أهلًا وسهلًا!')
    expect(tab.catalogs).toEqual(['en', 'ar', 'ar'])
  })

  test('a namespace that fails can be tried again', async () => {
    const tab = await visitExample(browser, 'redux-lite')
    Object.assign(tab, { refused: '/lang/en/about', allowed: /LOAD_FAILED/ })
    await browser.click('nav a[href="/about"]')
    await tab.expectText('#about', 'Could not load this part. Try again')

    tab.refused = undefined
    // For a second, a failure is given again with no new request.
    await new Promise((resolve) => setTimeout(resolve, 1500))
    await browser.click('#about button')
    await tab.expectText('#about h2', 'Behind the page')
  })
})

describe('chromium on a machine with no time zone', () => {
  const browser = runningBrowser('chromium', ':')

  test.each(EXAMPLES)('%s keeps its dates', async (name) => {
    const tab = await visitExample(browser, name)
    tab.allowed = /INVALID_VALUE timeZone Etc\/Unknown/
    expect(await browser.run(() => new Intl.DateTimeFormat().resolvedOptions().timeZone)).toBe('Etc/Unknown')
    await browser.select('#lang-select', 'fr')
    await tab.expectText('#today', expect.stringMatching(/^\S+ \d+(er)? \S+ \d{4}$/))
    await tab.expectText('h1', 'Bienvenue\u00a0!')
  })
})

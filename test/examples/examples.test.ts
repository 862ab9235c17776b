import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { startExample } from '../support/example.js'
import { openTab, visit, WELCOME } from '../browser/visit.js'

function running(name) {
  const server = {}
  beforeAll(async () => void Object.assign(server, await startExample(name)))
  afterAll(async () => {
    await server.stop()
    expect(server.errors()).toBe('')
  })
  return server
}

/** Notes the server's heading before any script runs. */
const watchHeading = ({ page }) =>
  page.addInitScript(() =>
    new MutationObserver(() => (window.servedHeading ??= document.querySelector('h1'))).observe(document, {
      childList: true,
      subtree: true,
    }),
  )

describe.each(['content', 'mobx-full', 'redux-lite'])('%s', (name) => {
  const server = running(name)

  test.each([
    ['de-DE', 'en', 'en ltr', 'America/Los_Angeles'],
    ['fr-BE', 'fr', 'fr ltr', 'Asia/Tokyo'],
    ['fr-CA', 'fr_ca', 'fr-CA ltr', 'Pacific/Kiritimati'],
    ['eo', 'eo', 'eo ltr', 'Pacific/Pago_Pago'],
    ['ar-EG', 'ar', 'ar rtl', 'Asia/Kathmandu'],
  ])('%s is served and hydrated as %s, then shows its own time', async (locale, code, html, timezoneId) => {
    const response = await fetch(server.url, { headers: { 'accept-language': locale } })
    expect(await response.text()).toContain(`<h1>${WELCOME[code]}</h1>`)
    expect(Object.fromEntries(response.headers)).toMatchObject({
      'content-security-policy': "default-src 'self'",
      'content-language': html.split(' ')[0],
      vary: 'Cookie, Accept-Language',
    })

    const now = new Date('2030-06-30T22:30:00Z')
    const tab = await visit(server.url, {
      locale,
      timezoneId,
      before: (tab) => Promise.all([watchHeading(tab), tab.page.clock.setFixedTime(now)]),
    })
    await tab.expectText('time', now.toLocaleTimeString('en-GB', { timeZone: timezoneId }))
    await tab.expectText(
      '#today',
      expect.stringMatching(/America|Pago/.test(timezoneId) ? /\b30\b/ : /\b1(er)?\b/),
    )
    expect([await tab.html(), await tab.page.evaluate(() => window.servedHeading.isConnected)]).toEqual([
      html,
      true,
    ])
  })

  test('greets a name as text, and counts its letters', async () => {
    const { page, expectText } = await visit(server.url)
    await expectText('#letters', 'Your name has no letters yet.')
    await page.fill('#username', 'É')
    await expectText('#letters', 'Your name has one letter.')
    await page.fill('#username', '<b>$&</script>')
    await expectText('#greeting', 'Hello, <b>$&</script>!')
    await expectText('#letters', 'Your name has 7 letters.')
  })

  test.each(['/lang/zz', '/zz', '/lang/%E0%A4%A'])('%s is a plain 404', async (path) => {
    const response = await fetch(server.url + path)
    expect([response.status, response.headers.get('content-type')]).toEqual([
      404,
      'text/plain; charset=utf-8',
    ])
  })

  test('says where it listens in the language of LANG, and why it cannot', async () => {
    const french = await startExample(name, { LANG: 'fr_CA.UTF-8' })
    await french.stop()
    expect([server.line, french.line]).toEqual([
      expect.stringMatching(/^Listening on http:/),
      expect.stringMatching(/^À l’écoute sur http:/),
    ])
    const { port } = new URL(server.url)
    await expect(startExample(name, { PORT: port })).rejects.toThrow(`Exit 1: Port ${port} is in use`)
    await expect(startExample(name, { PORT: 'eighty' })).rejects.toThrow('Exit 1: PORT is "eighty"')
  })
})

describe.each(['mobx-full', 'redux-lite'])('switching in %s', (name) => {
  const server = running(name)

  test('the labelled select box lists each language by its own name, and changes the whole page', async () => {
    const tab = await visit(server.url)
    const { page } = tab
    expect(await page.getByLabel('Language').locator('option').allTextContents()).toEqual([
      'English',
      'العربية',
      'Esperanto',
      'Français',
      'Français (Canada)',
    ])
    await page.fill('#username', 'Bo')
    for (const [code, html, chain, letters] of [
      ['ar', 'ar rtl', 'aren', 'في اسمك حرفان.'],
      ['fr_ca', 'fr-CA ltr', 'fr_cafren', 'Votre nom a 2 lettres.'],
      ['eo', 'eo ltr', 'eoen', 'Your name has 2 letters.'],
    ]) {
      await tab.pick(code)
      await tab.expectLanguage(code)
      expect([
        await tab.html(),
        await page.textContent('#chain'),
        await page.textContent('#letters'),
        await page.title(),
      ]).toEqual([html, chain, letters, `${WELCOME[code]} · intl-state`])
    }
  })

  test('a toast in the store follows a switch', async () => {
    const tab = await visit(server.url)
    await tab.page.fill('#username', 'Bo')
    await tab.page.click('#wave')
    await tab.expectText('#toast span', 'You waved as Bo. This note follows the language.')
    await tab.pick('fr')
    await tab.expectText('#toast span', 'Vous avez salué en tant que Bo. Cette note suit la langue.')
    await tab.page.getByRole('button', { name: 'Fermer' }).click()
    await tab.expectText('#toast', '')
  })

  test("a browser that does not know its time zone keeps its page, and the server's zone", async () => {
    const tab = await visit(server.url, {
      async before(tab) {
        tab.allowed = /INVALID_VALUE timeZone Etc\/Unknown/
        await tab.page.clock.setFixedTime('2030-06-30T22:30:00Z')
        // What Chromium reports where the system has no zone.
        await tab.page.addInitScript(() => {
          const { resolvedOptions } = Intl.DateTimeFormat.prototype
          Intl.DateTimeFormat.prototype.resolvedOptions = function () {
            return { ...resolvedOptions.call(this), timeZone: 'Etc/Unknown' }
          }
        })
      },
      timezoneId: 'Asia/Tokyo',
    })
    await tab.pick('fr')
    await tab.expectText('#today', 'dimanche 30 juin 2030')
  })

  test('the clock runs, in the words of each language', async () => {
    const tab = await visit(server.url, {
      timezoneId: 'UTC',
      before: ({ page }) => page.clock.setFixedTime('2030-06-30T11:59:59Z'),
    })
    await tab.expectText('#clock', 'It is 11:59 in the morning')
    await tab.page.clock.setFixedTime('2030-06-30T12:00:00Z')
    await tab.expectText('#clock', 'It is noon')
    await tab.pick('fr')
    await tab.expectText('#clock', 'Il est midi')
    await tab.page.clock.setFixedTime('2030-07-01T00:00:00Z')
    await tab.expectText('#clock', 'Il est minuit')
  })

  test('works by keyboard, and fits a phone', async () => {
    const tab = await visit(server.url, { viewport: { width: 320, height: 640 } })
    for (const key of ['Tab', 'Tab', 'Tab', 'ArrowDown']) await tab.page.keyboard.press(key)
    await tab.expectLanguage('ar')
    expect(
      await tab.page.evaluate(() => [document.activeElement.id, document.documentElement.scrollWidth]),
    ).toEqual(['lang-select', 320])
  })

  test.each(['/', '/?lang=eo', '/eo/about'])('a choice made on %s is served after a reload', async (path) => {
    const tab = await visit(server.url + path)
    await tab.expectLanguage(path === '/' ? 'en' : 'eo')
    expect(await tab.cookie()).toBeUndefined()
    await tab.pick('fr_ca')
    await tab.expectLanguage('fr_ca')
    expect(await (await tab.page.reload()).text()).toContain(`<h1>${WELCOME.fr_ca}</h1>`)
  })

  test('another tab follows, in both directions', async () => {
    const first = await visit(server.url)
    const second = await openTab(first.context)
    await second.page.goto(server.url)
    await second.hydrated()
    await first.pick('fr')
    await second.expectLanguage('fr')
    await second.pick('ar')
    await first.expectLanguage('ar')
    expect(await first.cookie()).toBe('ar')
  })

  test('the select box works with JavaScript off', async () => {
    const tab = await visit(`${server.url}/about`, { javaScriptEnabled: false, hydrates: false })
    await tab.pick('fr')
    await tab.page.click('form button')
    await tab.expectText('#about h2', 'Dans les coulisses')
    expect([await tab.cookie(), await tab.page.inputValue('#lang-select')]).toEqual(['fr', 'fr'])
  })
})

describe('mobx-full', () => {
  const server = running('mobx-full')

  test('every language is here, and a switch makes no request', async () => {
    const tab = await visit(server.url)
    await tab.page.waitForLoadState('networkidle')
    tab.requests.length = 0
    await tab.page.click('nav a[href="/about"]')
    for (const code of Object.keys(WELCOME)) {
      await tab.pick(code)
      await tab.expectLanguage(code)
    }
    // A browser may fetch the icon again when the address changes.
    expect([tab.requests.filter((path) => path !== '/icon.svg'), (await tab.held()).length]).toEqual([[], 5])
  })
})

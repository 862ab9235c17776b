import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'
import { launchChromium } from '../support/chromium.js'

export const WELCOME = {
  en: 'Welcome!',
  fr: 'Bienvenue\u00a0!',
  fr_ca: 'Bienvenue chez nous!',
  eo: 'Bonvenon!',
  ar: 'أهلًا وسهلًا!',
}

let browser
beforeAll(async () => void (browser = await launchChromium()))
afterAll(() => browser?.close())

/** A tab whose console must stay silent, but for lines that match `allowed`. */
export async function openTab(context) {
  const page = await context.newPage()
  const noise = []
  const requests = []
  page.on('console', (message) => noise.push(message.text()))
  page.on('pageerror', (error) => noise.push(`Uncaught ${error}`))
  page.on('request', (request) => requests.push(new URL(request.url()).pathname))

  const tab = {
    page,
    context,
    requests,
    allowed: /(?!)/,
    languageRequests: () => requests.filter((path) => path.startsWith('/lang/')).map((path) => path.slice(6)),
    /** Only a hydrated page knows what the browser holds. */
    hydrated: () => page.locator('[data-held]').first().waitFor(),
    held: () =>
      page.locator('[data-held=true]').evaluateAll((items) => items.map((item) => item.dataset.code)),
    pick: (code) => page.selectOption('#lang-select', code),
    expectText: (selector, text) => expect.poll(() => page.textContent(selector)).toEqual(text),
    expectLanguage: (code) => tab.expectText('h1', WELCOME[code]),
    html: async () => `${await page.getAttribute('html', 'lang')} ${await page.getAttribute('html', 'dir')}`,
    cookie: async () => (await context.cookies()).find(({ name }) => name === 'lang')?.value,
  }
  onTestFinished(() => expect(noise.filter((line) => !tab.allowed.test(line))).toEqual([]))
  return tab
}

/** Opens a page as a new visitor. `before` may prepare the tab; the other options are Playwright's. */
export async function visit(url, { before, hydrates = true, ...options } = {}) {
  const context = await browser.newContext({ locale: 'en-US', ...options })
  onTestFinished(() => context.close())
  const tab = await openTab(context)
  await before?.(tab)
  await tab.page.goto(url)
  if (hydrates) await tab.hydrated()
  return tab
}

import { afterAll, beforeAll, expect, inject, onTestFinished } from 'vitest'
import { launchChromium } from '../support/chromium.js'
import { languagesIn } from './texts.js'

let browser
beforeAll(async () => void (browser = await launchChromium()))
afterAll(() => browser?.close())

/** React marks the elements that it has hydrated. */
export function hydrated(page) {
  return page.waitForFunction(() =>
    Object.keys(document.querySelector('h1') ?? {}).some((key) => key.startsWith('__reactFiber')),
  )
}

/**
 * Opens a path in a new browser profile. Console output that the test leaves in `noise` fails it. `before`
 * sees each download with its languages, and may delay it, or refuse it by returning `false`.
 */
export async function visit(path, { before, ...options } = {}) {
  const context = await browser.newContext({
    baseURL: inject('origin'),
    locale: 'en-US',
    timezoneId: 'Asia/Tokyo',
    ...options,
  })
  const page = await context.newPage()
  const noise = []
  const downloads = []
  page.on('console', (message) => noise.push(message.text()))
  page.on('pageerror', (error) => noise.push(error.message))
  await page.route('**', async (route) => {
    const request = route.request()
    if (!request.url().startsWith(inject('origin'))) {
      noise.push(`A request left the app: ${request.url()}`)
      return route.abort()
    }
    const response = await route.fetch({ maxRedirects: 0 })
    const download = { type: request.resourceType(), languages: languagesIn(await response.text()) }
    downloads.push(download)
    await ((await before?.(download)) === false ? route.abort() : route.fulfill({ response }))
  })
  onTestFinished(async () => {
    await page.unrouteAll({ behavior: 'ignoreErrors' })
    await context.close()
    expect(noise).toEqual([])
  })
  await page.goto(path)
  await hydrated(page)

  return {
    page,
    noise,
    /** The languages found in what was downloaded, or in one type of download. */
    async downloaded(type) {
      await page.waitForLoadState('networkidle')
      const matching = downloads.filter((download) => !type || download.type === type)
      return [...new Set(matching.flatMap(({ languages }) => languages))].sort()
    },
    choose: (code) => page.click(`nav a[lang="${code}"]`),
    shown: () =>
      page.evaluate(() => ({
        lang: document.documentElement.lang,
        dir: document.dir,
        heading: document.querySelector('h1')?.textContent,
      })),
  }
}

import { afterAll, beforeAll, onTestFinished } from 'vitest'
import { launchChromium } from '../../support/chromium.js'

let browser
beforeAll(async () => void (browser = await launchChromium()))
afterAll(() => browser?.close())

// A new tab starts a process, which takes longer than most tests. Each visit has its own origin, so it starts afresh.
const spare = []

/** A tab for this test. One with its own `locale` or `initScript` is new, and serves no other test. */
export async function takeTab({ locale, initScript }) {
  if (locale || initScript) {
    const page = await browser.newPage({ locale })
    onTestFinished(() => page.close())
    if (initScript) await page.addInitScript(initScript)
    return page
  }
  const page = spare.pop() ?? (await browser.newPage())
  onTestFinished(() => {
    page.removeAllListeners('console').removeAllListeners('pageerror')
    spare.push(page)
  })
  return page
}

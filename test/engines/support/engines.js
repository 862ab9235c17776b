import { afterAll, beforeAll } from 'vitest'
import { ensureChromium } from '../../support/chromium.js'
import { ensureProgram } from '../../support/ensure-program.js'
import { puppeteerBrowser } from './puppeteer-browser.js'
import { webkitBrowser } from './webkit-browser.js'

const launchers = {
  chromium: (env) => puppeteerBrowser({ executablePath: ensureChromium(), args: ['--no-sandbox'], env }),
  firefox: (env) =>
    puppeteerBrowser({ browser: 'firefox', executablePath: ensureProgram('firefox-esr'), env }),
  webkit: webkitBrowser,
}

/** A browser that runs for the tests of one suite, on a machine in this time zone. */
export function runningBrowser(engine, timeZone = 'Asia/Tokyo') {
  const browser = { engine }
  beforeAll(
    async () => void Object.assign(browser, await launchers[engine]({ ...process.env, TZ: timeZone })),
  )
  afterAll(() => browser.close?.())
  return browser
}

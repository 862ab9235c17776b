import { launch } from 'puppeteer-core'

/** Drives Firefox or Chromium. `options` are Puppeteer's. */
export async function puppeteerBrowser(options) {
  const browser = await launch({
    timeout: 120_000,
    defaultViewport: { width: 1000, height: 800 },
    ...options,
  })
  const page = await browser.newPage()
  page.setDefaultTimeout(60_000)
  return {
    open: (url) => page.goto(url),
    run: (script, ...args) => page.evaluate(script, ...args),
    click: (selector) => page.click(selector),
    type: (selector, text) => page.type(selector, text),
    select: (selector, value) => page.select(selector, value),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  }
}

import express from 'express'
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'
import { launchChromium } from '../../support/chromium.js'
import { serve } from '../../support/serve.ts'

let browser
beforeAll(async () => void (browser = await launchChromium()))
afterAll(() => browser?.close())

const STRICT = "default-src 'none'; script-src 'self'; style-src 'self'; img-src data:"

/** On a slow line, messages come this many milliseconds after the code that reads them. */
const SLOW_LINE = 250

/** Holds or fails the requests that a test names. */
function createNetwork(isSlow) {
  const requests = []
  const rules = new Set()
  return {
    requests,
    /** Holds what matches until the returned function is called. */
    hold(pattern) {
      const rule = { pattern, waiting: [], handle: (_, next) => rule.waiting.push(next) }
      rules.add(rule)
      return () => rules.delete(rule) && rule.waiting.forEach((next) => next())
    },
    /** Fails what matches until the returned function is called. */
    fail(pattern) {
      const rule = { pattern, handle: (response) => response.sendStatus(503) }
      rules.add(rule)
      return () => rules.delete(rule)
    },
    middleware({ path }, response, next) {
      requests.push(path)
      const rule = [...rules].find(({ pattern }) => pattern.test(path))
      if (rule) rule.handle(response, next)
      else if (isSlow && path.includes('/messages-')) setTimeout(next, SLOW_LINE)
      else next()
    },
  }
}

/** Opens a built app under a strict Content-Security-Policy. `before` gets the network ahead of the page. */
export async function visit(
  { dist },
  preferences,
  { base = '/', path = '', policy = STRICT, html, before, locale, way, isSlow } = {},
) {
  const network = createNetwork(isSlow)
  const server = express().use(network.middleware, (_, response, next) => {
    response.set('Content-Security-Policy', policy)
    next()
  })
  if (html) server.get(base, (_, response) => response.send(html))
  const url = await serve(server.use(base, express.static(dist)))
  const context = await browser.newContext({ locale })
  onTestFinished(() => context.close())
  const page = await context.newPage()
  const errors = []
  page.on('pageerror', (error) => errors.push(`${error}`))
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
  if (way) await page.addInitScript((way) => (window.way = way), way)
  await before?.(network, page)
  await page.goto(`${url}${base}${path}${preferences ? `?lang=${preferences}` : ''}`, { waitUntil: 'commit' })

  const text = (selector = '#root') =>
    page.evaluate((selector) => document.querySelector(selector).innerText, selector)
  /** Gives the page's text in the first frame that has this element, before a missed key could have healed. */
  async function appears(selector) {
    const read = (selector) => document.querySelector(selector) && [document.getElementById('root').innerText]
    const [shown] = await (await page.waitForFunction(read, selector)).jsonValue()
    return shown
  }
  return {
    ...network,
    page,
    errors,
    text,
    asked: (pattern) => expect.poll(() => network.requests).toContainEqual(expect.stringMatching(pattern)),
    arrived: (pattern) =>
      expect
        .poll(() => page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name)))
        .toContainEqual(expect.stringMatching(pattern)),
    ready: () => appears('h1'),
    choose: (preferences) => page.evaluate((codes) => window.app.choose(codes.split(',')), preferences),
    async go(route) {
      await page.evaluate((route) => window.app.go(route), route)
      return appears(`main#${route}`)
    },
    /** The pieces and whole catalogs that were asked for since the last call, as `fr.0` and `fr`. */
    messages: () =>
      network.requests
        .splice(0)
        .flatMap(
          (path) =>
            /\/([a-z]{2}(?:-[A-Z]{2})?(?:\.\d+|-shop)?)(?:-[\w-]{8}|\.all)?\.js$/.exec(path)?.[1] ?? [],
        )
        .sort(),
  }
}

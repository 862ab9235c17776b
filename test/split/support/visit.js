import express from 'express'
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'
import { launchChromium } from '../../support/chromium.js'
import { serve } from '../../support/serve.ts'

let browser
beforeAll(async () => void (browser = await launchChromium()))
afterAll(() => browser?.close())

const STRICT = "default-src 'none'; script-src 'self'; style-src 'self'; img-src data:"

/** Holds or fails the requests that a test names. */
function createNetwork() {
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
      return rule ? rule.handle(response, next) : next()
    },
  }
}

/** Opens a built app under a strict Content-Security-Policy. `before` gets the network ahead of the page. */
export async function visit(
  { dist },
  preferences,
  { base = '/', path = '', policy = STRICT, html, before, locale } = {},
) {
  const network = createNetwork()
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
  await before?.(network, page)
  await page.goto(`${url}${base}${path}${preferences ? `?lang=${preferences}` : ''}`, { waitUntil: 'commit' })

  const text = (selector = '#root') => page.locator(selector).innerText()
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
    ready: () => page.waitForSelector('h1'),
    choose: (preferences) => page.evaluate((codes) => window.app.choose(codes.split(',')), preferences),
    async go(route) {
      await page.evaluate((route) => window.app.go(route), route)
      await page.waitForSelector(`main#${route}`, { state: 'attached' })
      return text()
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

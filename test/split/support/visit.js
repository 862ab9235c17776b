import express from 'express'
import { expect } from 'vitest'
import { serve } from '../../support/serve.ts'
import { takeTab } from './tabs.js'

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

/** Runs in the page. It gives the text at the moment that an element appears, before a missed key could heal. */
function textOnceThere(selector) {
  return new Promise((resolve) => {
    const look = () => document.querySelector(selector) && resolve(document.getElementById('root').innerText)
    new MutationObserver(look).observe(document, { subtree: true, childList: true, attributes: true })
    look()
  })
}

/** Opens a built app under a strict Content-Security-Policy. `before` gets the network ahead of the page. */
export async function visit(
  { dist },
  preferences,
  { base = '/', path = '', policy = STRICT, html, before, way, isSlow, ...tab } = {},
) {
  const network = createNetwork(isSlow)
  const server = express().use(network.middleware, (_, response, next) => {
    response.set('Content-Security-Policy', policy)
    next()
  })
  if (html) server.get(base, (_, response) => response.send(html))
  const url = await serve(server.use(base, express.static(dist)))
  const page = await takeTab(tab)
  before?.(network)
  const query = new URLSearchParams({ ...(preferences && { lang: preferences }), ...(way && { way }) })
  const errors = []
  page.on('pageerror', (error) => errors.push(`${error}`))
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
  // Until then, the errors are those of the tab's last visit, whose server has closed.
  page.once('framenavigated', () => errors.splice(0))
  await page.goto(`${url}${base}${path}?${query}`, { waitUntil: 'commit' })

  const text = (selector = '#root') =>
    page.evaluate((selector) => document.querySelector(selector).innerText, selector)
  const appears = (selector) => page.evaluate(textOnceThere, selector)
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
    appears,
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

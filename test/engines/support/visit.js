import { mkdirSync, writeFileSync } from 'node:fs'
import { request as forward } from 'node:http'
import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { expect, onTestFinished } from 'vitest'
import { serve } from '../../support/serve.js'

/** Runs first in each page, since WebKit's driver cannot read the console. Its notes outlast a reload. */
function watchConsole() {
  const note = (line) => (sessionStorage.noise = `${sessionStorage.noise ?? ''}${line}\n`)
  console.error = console.warn = (...args) => note(args.join(' '))
  addEventListener('error', ({ message }) => note(`Uncaught ${message}`))
  addEventListener('unhandledrejection', ({ reason }) => note(`Unhandled ${reason}`))
  addEventListener('securitypolicyviolation', ({ blockedURI }) => note(`Blocked ${blockedURI}`))
}

/** Stands between a browser and a site, to set the visitor's language, and to note and refuse requests. */
function relay(site, tab) {
  return (request, response) => {
    const [path] = request.url.split('?')
    if (path === '/watch.js')
      return response.setHeader('content-type', 'text/javascript').end(`(${watchConsole})()`)
    if (path.startsWith('/lang/')) tab.catalogs.push(path.slice('/lang/'.length))
    if (path === tab.refused) return response.writeHead(503).end()

    const headers = { ...request.headers, 'accept-language': tab.language }
    const onward = forward(site + request.url, { headers }, async (answer) => {
      let body = await buffer(answer)
      if (answer.headers['content-type']?.startsWith('text/html')) {
        body = `${body}`.replace('<head>', '<head><script src="/watch.js"></script>')
        delete answer.headers['content-length']
      }
      response.writeHead(answer.statusCode, answer.headers).end(body)
    })
    onward.on('error', () => response.destroy()).end()
  }
}

/** Opens a site as a new visitor. The console must stay silent, but for lines that match `allowed`. */
export async function visit(browser, site, { language = 'en-US' } = {}) {
  const textOf = (selector) =>
    browser.run((selector) => document.querySelector(selector)?.textContent, selector)
  const tab = {
    language,
    /** The catalogs that were asked for, in order. */
    catalogs: [],
    /** A path that answers 503. */
    refused: undefined,
    allowed: /(?!)/,
    expectText: (selector, text) => expect.poll(() => textOf(selector)).toEqual(text),
    open: (path = '/') => browser.open(url + path),
    async screenshot(name) {
      const folder = join(import.meta.dirname, '../dist')
      mkdirSync(folder, { recursive: true })
      writeFileSync(join(folder, `${browser.engine}-${name}.png`), await browser.screenshot())
    },
  }
  // A new port is a new origin, with its own cache and storage. Only cookies carry over.
  const url = await serve(relay(site, tab))
  onTestFinished(async () => {
    const [isWatched, noise] = await browser.run(() => {
      document.cookie = 'lang=; Path=/; Max-Age=0'
      return [console.error === console.warn, sessionStorage.noise ?? '']
    })
    expect([isWatched, noise.split('\n').filter((line) => line && !tab.allowed.test(line))]).toEqual([
      true,
      [],
    ])
  })
  await tab.open()
  return tab
}

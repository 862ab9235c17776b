import { languageRoute } from '@intl-state/core/server'
import express from 'express'
import { readdirSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { serve } from '../support/serve.js'
import { openShop, shopPage } from '../browser/deploys/open-shop.js'
import { A, releases } from '../browser/deploys/releases.js'
import { testDeploys } from '../browser/deploys/test-deploys.js'

async function startRoute(folder) {
  let route
  const restart = () => (route = languageRoute(folder, { allowOrigin: '*' }))
  restart()
  return { origin: await serve((request, response) => route(request, response)), restart }
}

/** Files and nothing else. With `page`, it answers for an unknown path as the host of a single-page app does. */
const staticHost = (page) => async (folder) => {
  const host = express()
    .use((_, response, next) => (response.set('Access-Control-Allow-Origin', '*'), next()))
    .use('/lang', express.static(folder))
  return { origin: await serve(page ? host.use((_, response) => response.send(page)) : host) }
}

describe.each([
  { name: 'the route, with MobX', startHost: startRoute, adapter: 'mobx' },
  { name: 'the route, by file name', startHost: startRoute, adapter: 'redux', extension: '.js' },
  { name: 'a static host', startHost: staticHost(), adapter: 'redux', extension: '.js' },
  {
    name: 'a static host with a catch-all page',
    startHost: staticHost('<p>Shop'),
    adapter: 'mobx',
    extension: '.js',
  },
])('$name', testDeploys)

test('the route lets a page of an allowed origin load, and no other', async () => {
  const { out, release } = releases()
  const manifest = await release(A)
  const [allowed, other, host] = [express(), express(), express()]
  const [allowedUrl, otherUrl, hostUrl] = await Promise.all([allowed, other, host].map(serve))
  host.use(languageRoute(out, { allowOrigin: allowedUrl }))
  const page = shopPage({ adapter: 'redux', build: 'A', manifest, options: { baseUrl: `${hostUrl}/lang` } })
  allowed.use(page)
  other.use(page)

  const tab = await openShop(allowedUrl)
  await tab.shows('Hello', 'ready')
  // The same browser: the answer that it has cached must not serve the other origin, nor the refusal this one.
  tab.allowed = /CORS policy|ERR_FAILED/
  await tab.page.goto(otherUrl)
  await expect.poll(tab.reports).toEqual(['LOAD_FAILED'])
  await tab.page.goto(allowedUrl)
  await tab.shows('Hello', 'ready')
})

test.each([
  ['the route', (folder) => languageRoute(folder)],
  ['a static host', (folder) => express().use('/lang', express.static(folder))],
])('with the modules of %s in a precache, the shop works offline', async (_, host) => {
  const { out, release } = releases()
  const manifest = await release(A)
  const modules = readdirSync(out, { recursive: true }).filter((file) => /\.[\da-f]{10}\.js$/.test(file))
  const urls = ['/', '/shop.js', ...modules.map((file) => `/lang/${file.replaceAll('\\', '/')}`)]
  const worker = `
    oninstall = (event) => event.waitUntil(caches.open('shop').then((cache) => cache.addAll(${JSON.stringify(urls)})))
    onfetch = (event) => event.respondWith(caches.match(event.request).then((held) => held ?? fetch(event.request)))`
  let isOnline = true
  const site = express()
    .use((request, _, next) => (isOnline ? next() : request.socket.destroy()))
    .get('/worker.js', (_, response) => response.type('js').send(worker))
    .use(shopPage({ adapter: 'mobx', build: 'A', manifest, options: { extension: '.js' } }), host(out))

  const tab = await openShop(await serve(site))
  await tab.page.evaluate(async () => {
    await navigator.serviceWorker.register('/worker.js')
    await navigator.serviceWorker.ready
  })
  isOnline = false
  // Or the browser's own cache could answer in the worker's place.
  await (await tab.context.newCDPSession(tab.page)).send('Network.clearBrowserCache')
  await tab.page.reload()
  await tab.press('fr')
  await tab.press('till')
  await tab.shows('Bonjour', 'ready', 'Bon', 'Somme', 'Les conditions')
})

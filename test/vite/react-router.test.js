import { cpSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import express from 'express'
import { expect, onTestFinished, test, vi } from 'vitest'
import { visitor } from '../../recipes/support/visitor.js'
import { serve } from '../support/serve.js'
import { scratchApp } from './support/scratch-app.js'

// Node's own loader, so that the built server runs as it does for users.
const load = createRequire(import.meta.url)
// React Router does not stream to what it takes for a robot, such as headless Chromium.
const BROWSER = 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0'

const FILES = join(import.meta.dirname, 'react-router')

function routerApp() {
  const app = scratchApp()
  // As for a user, the store comes after `init`, which leaves an app that has one alone.
  cpSync(FILES, app.root, { recursive: true, filter: (path) => !path.endsWith('root.tsx') })
  app.install('@intl-state/mobx', 'mobx', '@react-router/dev', 'vite')
  expect(app.run('intl-state init')).toContain('Make a store for each request')
  app.write('app/root.tsx', readFileSync(join(FILES, 'app/root.tsx')))
  return app
}

const shows = (page, ...texts) =>
  expect.poll(() => page.locator('button, p').allTextContents()).toEqual(texts)
const hydrated = (page) =>
  page.waitForFunction(() =>
    Object.keys(document.querySelector('button') ?? {}).some((key) => key.startsWith('__reactProps')),
  )

test('a built app streams in the language of each visitor, preloads it, and hydrates', async () => {
  const app = routerApp()
  app.run('react-router typegen && intl-state types && tsc && react-router build')
  const held = []
  vi.stubEnv('STOCK_URL', await serve((_, response) => held.push(response)))
  onTestFinished(() => vi.unstubAllEnvs())
  async function answer(count) {
    await expect.poll(() => held.length).toBe(count)
    for (const response of held.splice(0)) response.end('7')
  }

  // The bundle must run where development dependencies are not installed.
  expect(app.read('build/server/index.js')).not.toMatch(/from ['"]@intl-state\/(vite|cli)/)
  const build = load(join(app.root, 'build/server/index.js'))
  const { createRequestHandler } = load('@react-router/express')
  const url = await serve(
    express().use(express.static(join(app.root, 'build/client')), createRequestHandler({ build })),
  )

  const pages = ['fr', 'en'].map((code) =>
    fetch(url, { headers: { 'Accept-Language': code, 'User-Agent': BROWSER } }),
  )
  const responses = await Promise.all(pages)
  await answer(2)
  const [french, english] = await Promise.all(responses.map((response) => response.text()))
  expect(french).toMatch(/<html lang="fr"[^]*0 tasse[^]*Un instant[^]*Il en reste 7/)
  expect(english).toMatch(/<html lang="en"[^]*0 cups[^]*Counting[^]*7 left/)
  expect(responses[0].headers.get('vary')).toContain('Accept-Language')
  const preloaded = french.match(/(?<=<link rel="modulepreload" href=")\/assets\/(en|fr)-[^"]*/g)
  expect(preloaded.map((path) => readFileSync(join(app.root, 'build/client', path), 'utf8'))).toEqual([
    expect.stringContaining('Un instant'),
  ])

  const { page, complaints } = await visitor('fr-CH')
  await page.setExtraHTTPHeaders({ 'User-Agent': BROWSER })
  const requests = []
  page.on('request', (request) => requests.push(new URL(request.url()).pathname))
  await page.goto(url, { waitUntil: 'commit' })
  await hydrated(page)
  await page.click('button')
  await shows(page, '1 tasse', 'Un instant')
  await answer(1)
  await shows(page, '1 tasse', 'Il en reste 7')
  expect(requests.filter((path) => /\/(en|fr)-(?!shop)/.test(path))).toEqual(preloaded)

  await page.selectOption('select', 'en')
  await shows(page, '1 cup', '7 left')
  await page.reload({ waitUntil: 'commit' })
  await answer(1)
  await hydrated(page)
  await shows(page, '0 cups', '7 left')
  expect(complaints).toEqual([])
})

test('under its dev server, an edit reaches the page and the next render', async () => {
  const app = routerApp()
  app.env.STOCK_URL = await serve((_, response) => response.end('7'))
  const url = await app.start('react-router', 'dev')
  const { page, complaints } = await visitor('fr')
  await page.goto(url)
  await hydrated(page)
  await page.click('button')
  await shows(page, '1 tasse', 'Il en reste 7')

  app.write('app/locale/fr.json', app.read('app/locale/fr.json').replaceAll('tasse', 'bol'))
  await shows(page, '1 bol', 'Il en reste 7')
  await page.reload()
  await hydrated(page)
  await page.click('button')
  await shows(page, '1 bol', 'Il en reste 7')
  expect(complaints).toEqual([])
})

test('a call that is saved before its message shows the error page, until the message is added', async () => {
  const app = routerApp()
  app.env.STOCK_URL = await serve((_, response) => response.end('7'))
  // As in React Router's template, the error page has the app's scripts. Without them nothing could reach it.
  const boundary =
    'export const ErrorBoundary = ({ error }) => <html><body>{error.message}<Scripts /></body></html>'
  app.write('app/root.tsx', `${app.read('app/root.tsx')}\n${boundary}\n`)
  const { page } = await visitor('en')
  await page.goto(await app.start('react-router', 'dev'))
  await hydrated(page)
  const [route, catalog] = ['app/routes/home.tsx', 'app/locale/en.json']
  const [code, messages] = [app.read(route), JSON.parse(app.read(catalog))]

  // The error page comes from the browser's render at first, and then from the server's.
  for (const [key, reloads] of [
    ['first', false],
    ['second', true],
  ]) {
    app.write(route, code.replace('lang.cups({ n })', `lang.${key}()`))
    await page.waitForSelector('text=is not a function')
    if (reloads) {
      await page.reload()
      await page.waitForLoadState('networkidle')
    }
    app.write(catalog, JSON.stringify({ ...messages, first: 'first', [key]: key }))
    await shows(page, key, '7 left')
    await hydrated(page)
  }
})

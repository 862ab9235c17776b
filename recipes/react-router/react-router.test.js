import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import express from 'express'
import { build } from 'vite'
import { beforeAll, expect, test } from 'vitest'
import { serve } from '../../test/support/serve.js'
import { visitor } from '../support/visitor.js'

const PATIENT = { timeout: 30_000 }
const GERMAN_FILE = '**/assets/de-*.js'
const built = {}

beforeAll(async () => {
  const folder = mkdtempSync(join(tmpdir(), 'react-router-'))
  for (const base of ['/', '/it/']) {
    built[base] = mkdtempSync(join(folder, 'site-'))
    await build({ root: import.meta.dirname, base, logLevel: 'error', build: { outDir: built[base] } })
  }
  return () => rmSync(folder, { recursive: true })
})

/** A visitor to a static host that answers every unknown path with index.html. */
async function shopper(locale, base = '/') {
  const sendPage = (_, response) => response.sendFile('index.html', { root: built[base] })
  const origin = await serve(express().use(base, express.static(built[base]), sendPage))
  const { page, ...rest } = await visitor(locale)
  const seen = () =>
    page.evaluate(() => [
      location.href.slice(location.origin.length),
      document.querySelector('h1')?.textContent,
    ])
  return {
    ...rest,
    page,
    open: (path) => page.goto(origin + path),
    link: (name) => page.getByRole('link', { name }),
    isAt: (address, heading) => expect.poll(seen, PATIENT).toEqual([address, heading]),
  }
}

test('the path decides, and only its language is downloaded', async () => {
  const { page, open, isAt, downloaded, complaints } = await shopper('de')
  await open('/fr/shop')
  await isAt('/fr/shop', 'Boutique')
  expect(await page.locator('html').getAttribute('lang')).toBe('fr')
  expect(`${await downloaded()}`).not.toContain('Willkommen')

  await open('/DE/shop/')
  await isAt('/DE/shop/', 'Laden')
  expect(complaints).toEqual([])
})

test("an address with no language is replaced by the same in the visitor's", async () => {
  const { page, open, isAt, complaints } = await shopper('fr-CA')
  await open('/')
  await isAt('/fr', 'Bienvenue !')
  await open('/shop?sort=price&q=th%C3%A9#cups')
  await isAt('/fr/shop?sort=price&q=th%C3%A9#cups', 'Boutique')
  await page.goBack()
  await isAt('/fr', 'Bienvenue !')

  for (const path of ['/de-luxe', '/es/shop', '/old/shop/42']) {
    await open(path)
    await isAt(`/fr${path}`, 'Cette page n’existe pas.')
  }
  expect(complaints).toEqual([])
})

test('a visitor whose language is not offered gets the default, and later the one last shown', async () => {
  const { open, link, isAt } = await shopper('ja')
  await open('/shop')
  await isAt('/en/shop', 'Shop')
  await link('Deutsch').click()
  await isAt('/de/shop', 'Laden')
  await open('/')
  await isAt('/de', 'Willkommen!')
})

test('a switch keeps the path, the query, the hash and what was typed', async () => {
  const { page, open, link, isAt, complaints } = await shopper('en')
  const rest = '/shop?next=%2Fen%2Fcart&tag=a+b&tag=c#size/large'
  await open(`/en${rest}`)
  await page.getByLabel('Name').fill('Ann')
  expect(await link('Français').getAttribute('href')).toBe(`/fr${rest}`)

  await link('Français').click()
  await isAt(`/fr${rest}`, 'Boutique')
  expect(await page.getByLabel('Nom').inputValue()).toBe('Ann')
  await page.reload()
  await isAt(`/fr${rest}`, 'Boutique')

  await open('/en/a%2Fb/100%25/th%C3%A9')
  await link('Français').click()
  await isAt('/fr/a%2Fb/100%25/th%C3%A9', 'Cette page n’existe pas.')
  expect(complaints).toEqual([])
})

test.each([
  ['/', ''],
  ['/it/', '/it'],
])('under the base %s, links keep the language, and Back and Forward change it', async (base, prefix) => {
  const { page, open, link, isAt, downloaded, complaints } = await shopper('de', base)
  await open(`${prefix}/fr`)
  await isAt(`${prefix}/fr`, 'Bienvenue !')
  expect(`${await downloaded()}`).not.toContain('Willkommen')
  expect(await link('Boutique').getAttribute('href')).toBe(`${prefix}/fr/shop`)
  await link('Boutique').click()
  await link('Deutsch').click()
  await link('Willkommen!').click()
  await isAt(`${prefix}/de`, 'Willkommen!')

  await page.goBack()
  await isAt(`${prefix}/de/shop`, 'Laden')
  await page.goBack()
  await isAt(`${prefix}/fr/shop`, 'Boutique')
  expect(await page.locator('html').getAttribute('lang')).toBe('fr')
  await page.goForward()
  await isAt(`${prefix}/de/shop`, 'Laden')

  await open(`${prefix}/shop`)
  await isAt(`${prefix}/de/shop`, 'Laden')
  expect(complaints).toEqual([])
})

test('a language that arrives after the visitor has gone Back does not show', async () => {
  const { page, open, link, isAt } = await shopper('fr')
  const requested = new Promise((resolve) => page.route(GERMAN_FILE, resolve))
  await open('/fr/shop')
  await link('Deutsch').click()
  const german = await requested
  await isAt('/de/shop', 'Boutique')

  await page.goBack()
  await isAt('/fr/shop', 'Boutique')
  await german.continue()
  await page.evaluate(`import('${german.request().url()}').then(() => {})`)
  await link('Bienvenue !').click()
  await isAt('/fr', 'Bienvenue !')
})

test('when a language fails to load, the text stays and the visitor can try again', async () => {
  const { page, open, link, isAt } = await shopper('fr')
  await page.route(GERMAN_FILE, (route) => route.abort())
  await open('/fr/shop?a=1')
  await link('Deutsch').click()
  const retry = page.getByRole('button', { name: 'Réessayer' })
  await retry.waitFor()
  await isAt('/de/shop?a=1', 'Boutique')

  await page.unroute(GERMAN_FILE)
  await retry.click()
  await isAt('/de/shop?a=1', 'Laden')
  expect(await page.getByRole('button').count()).toBe(0)
})

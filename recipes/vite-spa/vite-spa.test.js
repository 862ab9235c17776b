import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import express from 'express'
import { build, createServer } from 'vite'
import { expect, onTestFinished, test } from 'vitest'
import { serve } from '../../test/support/serve.js'
import { copyRecipe } from '../support/copy-recipe.js'
import { visitor } from '../support/visitor.js'

const heading = (page, name) => page.getByRole('heading', { name, exact: true }).waitFor()

test('built to static files, it detects, loads on demand and remembers', async () => {
  const root = copyRecipe(import.meta.dirname)
  await build({ root, logLevel: 'error' })
  const url = await serve(express().use(express.static(join(root, 'dist'))))
  const { context, page, downloaded, complaints } = await visitor('fr-CA')

  await page.goto(url)
  await heading(page, 'Bienvenue !')
  expect(`${await downloaded()}`).not.toContain('Willkommen')
  const otherTab = await context.newPage()
  await otherTab.goto(url)
  await heading(otherTab, 'Bienvenue !')

  await page.getByLabel('Langue').selectOption('Deutsch')
  await heading(page, 'Willkommen!')
  await heading(otherTab, 'Willkommen!')
  expect(`${await downloaded()}`).toContain('Willkommen')
  expect(await page.locator('html').getAttribute('lang')).toBe('de')

  await page.reload()
  await heading(page, 'Willkommen!')
  await page.goto(`${url}/?lang=en`)
  await heading(page, 'Welcome!')
  expect(complaints).toEqual([])
})

test('under the dev server, an edited locale file shows at once and state survives', async () => {
  const root = copyRecipe(import.meta.dirname)
  const server = await createServer({
    root,
    cacheDir: join(root, 'node_modules/.vite'),
    logLevel: 'error',
    server: { host: '127.0.0.1', port: 0 },
  })
  onTestFinished(() => server.close())
  await server.listen()
  const edit = (code, from, to) => {
    const file = join(root, `../locale/${code}.ts`)
    writeFileSync(file, readFileSync(file, 'utf8').replace(from, to))
  }
  const { page, complaints } = await visitor('fr')

  await page.goto(server.resolvedUrls.local[0])
  await page.getByLabel('Nom').fill('Ann')
  await heading(page, 'Bonjour Ann !')
  edit('fr', 'Bonjour', 'Salut')
  await heading(page, 'Salut Ann !')

  // German has no greeting, so this edits a language that is only fallen back to.
  await page.getByLabel('Langue').selectOption('Deutsch')
  await heading(page, 'Hello Ann!')
  edit('en', 'Hello', 'Hi')
  await heading(page, 'Hi Ann!')
  expect(complaints).toEqual([])
})

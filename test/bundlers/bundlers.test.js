import { cpSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import express from 'express'
import { describe, expect, test } from 'vitest'
import { visitor } from '../../recipes/support/visitor.js'
import { serve } from '../support/serve.js'
import { APPS, initialized } from './support/initialized.js'

const textOf = (page, selector) => expect.poll(() => page.locator(selector).allTextContents())

/** An app that shows messages and has some state, as a fresh clone of it is: with no built folder. */
function clonedApp(bundler) {
  const app = initialized(bundler)
  app.write(
    'src/App.tsx',
    `import { useLang } from '@intl-state/${app.adapter}'
    import { useState } from 'react'

    export default function App() {
      const lang = useLang()
      const [count, setCount] = useState(0)
      return (
        <main>
          <h1>{lang.hello({ name: 'Ann' })}</h1>
          <p>{lang.gap()}</p>
          <button onClick={() => setCount(count + 1)}>{count}</button>
        </main>
      )
    }`,
  )
  const edit = (code, from, to) => {
    const path = `src/locale/${code}.json`
    app.write(path, app.read(path).replace(from, to))
  }
  edit('en', '{', '{ "gap": "Not translated",')
  rmSync(join(app.root, 'src/built-lang'), { recursive: true })
  return { ...app, edit }
}

describe.each(Object.keys(APPS))('after init, %s', (bundler) => {
  test('ships the latest text, one language at a time, with typed hooks', async () => {
    const app = clonedApp(bundler)
    app.run('intl-state build')
    app.edit('fr', 'Bonjour', 'Salut')
    app.edit('en', 'Hello', 'Howdy')
    app.run('npm run build')
    const { page, downloaded, complaints } = await visitor('fr-CA')

    await page.goto(await serve(express().use(express.static(join(app.root, 'dist')))))
    await page.getByRole('button').click()
    await textOf(page, 'h1, p').toEqual(['Salut Ann !', 'Not translated'])
    const scripts = `${await downloaded()}`
    expect(['Salut ', 'Howdy '].filter((text) => scripts.includes(text))).toEqual(['Salut '])
    await page.getByLabel('Langue').selectOption('English')
    await textOf(page, 'h1, button').toEqual(['Howdy Ann!', '1'])
    expect(complaints).toEqual([])

    app.write(
      'src/wrong.ts',
      `import { useLang } from '@intl-state/${app.adapter}'\nuseLang().hello({ nam: '' })`,
    )
    expect(() => app.run('tsc')).toThrow(/^tsc\nsrc\/wrong\.ts.*'nam'.*\n$/)
  })

  test("shows each edit in development, and keeps the page's state", async () => {
    const app = clonedApp(bundler)
    const { page, complaints } = await visitor('fr')
    await page.goto(await app.startDev())
    await page.getByRole('button').click()

    app.edit('fr', 'Bonjour', 'Salut')
    await textOf(page, 'h1, button').toEqual(['Salut Ann !', '1'])
    app.edit('en', 'Not translated', 'Still not translated')
    await textOf(page, 'p, button').toEqual(['Still not translated', '1'])

    app.edit('fr', '"Langue",', '"Langue"')
    await expect.poll(app.printed).toMatch(/fr\.json:\d: error: Broken JSON/)
    await textOf(page, 'h1, button').toEqual(['Salut Ann !', '1'])
    app.edit('fr', /"Langue"([^]*)Salut/, '"Langue",$1Coucou')
    await textOf(page, 'h1, button').toEqual(['Coucou Ann !', '1'])

    app.write('src/locale/de.json', '{ "hello": "Hallo {name}!" }')
    await textOf(page, 'option').toEqual(['English', 'Deutsch', 'français'])
    rmSync(join(app.root, 'src/locale/de.json'))
    await expect.poll(() => page.locator('option').count()).toBe(2)
    await page.getByLabel('Langue').selectOption('English')
    await textOf(page, 'h1, button').toEqual(['Hello Ann!', '1'])
    expect(complaints).toEqual([])
  })
})

test('the test set-up of docs/loading.md gives the real text at once, under Jest and Vitest', () => {
  const app = clonedApp('webpack')
  cpSync(join(import.meta.dirname, 'test-set-up'), app.root, { recursive: true })
  expect(app.run('npm test 2>&1')).toMatch(/Tests: +1 passed/)
  expect(app.run('vitest run')).toMatch(/Tests +1 passed/)
})

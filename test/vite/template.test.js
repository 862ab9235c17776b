import { rmSync } from 'node:fs'
import { join } from 'node:path'
import express from 'express'
import { expect, test } from 'vitest'
import { visitor } from '../../recipes/support/visitor.js'
import { blocksOf } from '../support/doc-blocks.js'
import { serve } from '../support/serve.js'
import { scratchApp } from './support/scratch-app.js'

const PACKAGES = {
  redux: ['@intl-state/redux', '@reduxjs/toolkit', 'react-redux'],
  mobx: ['@intl-state/mobx', 'mobx'],
}

function initialized(adapter, template = 'react-ts') {
  const app = scratchApp()
  app.run(`create-vite . --template ${template} --no-interactive --no-immediate`)
  app.install(...PACKAGES[adapter])
  return { ...app, printed: app.run('intl-state init') }
}

/** Writes a page's files into the app, for this adapter. */
function follow(page, app, adapter) {
  for (const { name, code, isNamed, isQuote } of blocksOf(page)) {
    // The slice is shown as `init` wrote it, and MobX has none.
    if (isNamed && !isQuote && name !== 'src/lang-slice.ts')
      app.write(name, code.replaceAll('@intl-state/redux', `@intl-state/${adapter}`))
  }
}

async function deploy(app) {
  app.run('npm run build -- --base /tea/')
  return `${await serve(express().use('/tea', express.static(join(app.root, 'dist'))))}/tea/`
}

const textOf = (page, selector) => expect.poll(() => page.locator(selector).allTextContents())

/** A call of a message that is not there empties the page. Mending either side must bring it back. */
async function callBeforeWriting(app, page) {
  const [code, english] = [app.read('src/App.tsx'), app.read('src/locale/en.json')]
  const call = (key) => app.write('src/App.tsx', code.replace('</main>', `<h2>{lang.${key}()}</h2></main>`))
  const define = (text) => app.write('src/locale/en.json', english.replace('{', `{ "bye": "${text}",`))

  call('bye')
  await textOf(page, 'h1').toEqual([])
  define('Bye')
  await textOf(page, 'h2').toEqual(['Bye'])

  call('by')
  await textOf(page, 'h1').toEqual([])
  call('bye')
  await page.getByRole('button', { name: '0 tasse' }).click()
  define('Goodbye')
  await textOf(page, 'button, h2').toEqual(['1 tasse', 'Goodbye'])
}

test.each([
  ['redux', 'react-ts'],
  ['mobx', 'react-ts'],
  ['redux', 'react'],
])(
  'after init alone, the template switches and remembers on a static host: %s, %s',
  async (adapter, template) => {
    const app = initialized(adapter, template)
    expect(app.run('intl-state init')).toContain('No file needed a change.')
    const url = await deploy(app)
    const { page, downloaded } = await visitor('fr-CA')

    await page.goto(url)
    await page.getByRole('button', { name: 'Count is 0' }).click()
    expect(`${await downloaded()}`).not.toContain('Hello ')
    await page.getByLabel('Langue').selectOption('English')
    await page.getByLabel('Language').waitFor()
    await textOf(page, '.counter').toEqual(['Count is 1'])
    await page.reload()
    expect(await page.getByLabel('Language').inputValue()).toBe('en')
  },
)

test.each([
  ['redux', 8],
  ['mobx', 8],
  ['redux', 7],
])('docs/getting-started.md carries an app from init to a host: %s, Vite %i', async (adapter, vite) => {
  const app = initialized(adapter)
  if (vite === 7) app.downgradeVite()
  expect(app.run('vite --version')).toContain(`vite/${vite}.`)
  if (adapter === 'redux') {
    const shown = blocksOf('docs/getting-started.md').map(({ code }) => code)
    expect(shown).toEqual(expect.arrayContaining([app.printed, app.read('src/lang-slice.ts')]))
  }
  follow('docs/getting-started.md', app, adapter)
  // As in a fresh clone that ignores them.
  rmSync(join(app.root, 'src/locale/intl-state-env.d.ts'))
  const { page, complaints } = await visitor('fr')

  await page.goto(await deploy(app))
  await page.getByRole('button', { name: '0 tasse' }).click()
  await page.getByLabel('Langue').selectOption('Deutsch')
  await textOf(page, 'h1, button, a').toEqual(['Hallo Ann!', '1 Tasse', 'Bedingungen'])
  expect(await page.locator('html').getAttribute('lang')).toBe('de')
  app.run('intl-state track')
  expect(app.run('intl-state check')).toContain('no problems')

  await page.goto(await app.start('vite'))
  await page.getByRole('button', { name: '0 tasse' }).click()
  app.write('src/locale/fr.json', app.read('src/locale/fr.json').replace('Bonjour', 'Salut'))
  await textOf(page, 'h1, button').toEqual([expect.stringMatching(/^Salut Ann/), '1 tasse'])
  const french = app.read('src/locale/fr.json')
  app.write('src/locale/fr.json', french.replace('"Langue",', '"Langue"'))
  await textOf(page, 'vite-error-overlay .file').toEqual([expect.stringMatching(/fr\.json:4/)])
  app.write('src/locale/fr.json', french.replace('Salut', 'Coucou'))
  await textOf(page, 'h1, button, vite-error-overlay').toEqual([expect.stringMatching(/^Coucou/), '1 tasse'])
  expect(complaints).toEqual([])

  await callBeforeWriting(app, page)
  app.write(
    'src/wrong.ts',
    `import { useLang } from '@intl-state/${adapter}'\nuseLang().hello({ nam: 'Ann' })`,
  )
  expect(() => app.run('npm run build')).toThrow(/wrong\.ts.*'nam'/)
})

test.each(['redux', 'mobx'])('a page survives its first download: %s', async (adapter) => {
  const app = initialized(adapter)
  app.write('src/locale/de.json', '{ "language": "Sprache", "hello": "Hallo {name}!" }')
  const url = await deploy(app)
  const { page } = await visitor('de')
  let unavailable = /Sprache/
  await page.route('**/*.js*', async (route) => {
    const response = await route.fetch()
    const isCatalog = !/\/index-/.test(response.url())
    const fails = isCatalog && unavailable?.test(await response.text())
    await route.fulfill(fails ? { status: 503 } : { response })
  })

  await page.goto(url)
  expect(await page.getByLabel('Language').inputValue()).toBe('en')
  // The template's root is a flex column, which stretches what has no width of its own.
  expect((await page.getByLabel('Language').boundingBox()).width).toBeLessThan(200)

  unavailable = /Sprache|Hello /
  await page.reload()
  await textOf(page, '[role=alert]').toEqual(['The page could not be loaded. Try again'])
  unavailable = undefined
  await page.getByRole('button', { name: 'Try again' }).click()
  expect(await page.getByLabel('Sprache').inputValue()).toBe('de')
})

test("the README's app works, and so does the test in docs/vite.md", async () => {
  const app = initialized('redux')
  follow('README.md', app, 'redux')
  const { page } = await visitor('en')
  await page.goto(await deploy(app))
  await textOf(page, 'option').toEqual(['English', 'Français'])
  await page.getByLabel('Language').selectOption('fr')
  await textOf(page, 'h1').toEqual([expect.stringMatching(/^Bonjour Ann/)])

  follow('docs/vite.md', app, 'redux')
  expect(app.run('vitest run')).toMatch(/Tests +1 passed/)
  app.run('tsc -b')
})

import { expect, test } from 'vitest'
import { visitor } from '../../recipes/support/visitor.js'
import { blocksOf } from '../support/doc-blocks.js'
import { newApp } from './new-app.js'

/** The greeting of the layout, the heading of the page, the text of a client component, and `<html lang>`. */
function shownText() {
  // Cache Components keep the last pages in the document, hidden.
  const shown = (selector) => [...document.querySelectorAll(selector)].filter((one) => one.checkVisibility())
  const texts = [...shown('header'), ...shown('h1'), ...shown('main button')]
  return [...texts.map((one) => one.firstChild.textContent), document.documentElement.lang].join(' | ')
}

const ENGLISH = 'Hello Next.js! | Tea room | 0 cups | en'
const FRENCH = 'Bonjour Next.js ! | Salon de thé | 0 tasse | fr'

async function open(url, locale) {
  const visit = await visitor(locale)
  const { page } = visit
  page.setDefaultTimeout(180_000)
  await page.goto(url)
  // React marks the elements that it has hydrated.
  await page.waitForFunction(() =>
    Object.keys(document.querySelector('main button') ?? {}).some((key) => key.startsWith('__reactFiber')),
  )
  const shown = () => expect.poll(() => page.evaluate(shownText), { timeout: 60_000 })

  /** Chooses a language, and gives each text that a frame showed on the way. */
  async function choose(code, expected) {
    await page.evaluate(`{
      const seen = (window.seen = new Set())
      const look = () => (seen.add((${shownText})()), requestAnimationFrame(look))
      look()
    }`)
    await page.getByRole('combobox').selectOption(code)
    await page.waitForFunction((text) => window.seen.has(text), expected)
    return page.evaluate(() => [...window.seen])
  }
  return { ...visit, shown, choose }
}

test.each(['redux', 'mobx'])(
  'init and docs/next.md take a new app to a switch, in development and once built: %s',
  { timeout: 600_000 },
  async (adapter) => {
    const app = newApp(adapter)
    const printed = app.run('intl-state init')
    const blocks = blocksOf('docs/next.md')
    if (adapter === 'redux') expect(blocks.map(({ code }) => code)).toContain(printed)
    for (const { name, code, isNamed, isQuote } of blocks) {
      if (isNamed && !isQuote) app.write(name, code.replace('@intl-state/redux', `@intl-state/${adapter}`))
    }
    const rewordFrench = (old, text) =>
      app.write('locale/fr.json', app.read('locale/fr.json').replace(old, text))

    const dev = await app.start('dev')
    const developer = await open(`${dev.url}/?a=1#end`, 'fr-CA')
    expect(await developer.choose('en', ENGLISH)).toEqual([FRENCH, ENGLISH])
    expect(developer.page.url()).toBe(`${dev.url}/en?a=1#end`)
    expect(await developer.choose('fr', FRENCH)).toEqual([ENGLISH, FRENCH])
    await developer.page.getByRole('button', { name: '0 tasse' }).click()
    rewordFrench(/Bonjour([^]*)# tasse}/, 'Salut$1# bol}')
    await developer.shown().toBe('Salut Next.js ! | Salon de thé | 1 bol | fr')
    expect([developer.complaints, dev.errors()]).toEqual([[], ''])
    await developer.page.close()
    await dev.stop()

    rewordFrench('Salut', 'Coucou')
    app.run('npm run build')
    const server = await app.start('start')
    const { page, shown, choose, downloaded, complaints } = await open(server.url, 'fr')
    await shown().toBe('Coucou Next.js ! | Salon de thé | 0 bol | fr')
    const scripts = `${await downloaded()}`
    expect([scripts.includes('Coucou'), scripts.includes('Tea room')]).toEqual([true, false])
    expect(await choose('en', ENGLISH)).toHaveLength(2)
    await page.goto(server.url)
    await shown().toBe(ENGLISH)
    expect([complaints, server.errors()]).toEqual([[], ''])

    // With no French catalog the client's text is English, and the select box must still find `fr` in the path.
    const { page: unlucky } = await visitor('fr')
    await unlucky.route('**/_next/static/**', async (route) => {
      const response = await route.fetch()
      await route.fulfill((await response.text()).includes('Coucou') ? { status: 503 } : { response })
    })
    await unlucky.goto(`${server.url}/fr`)
    await unlucky.getByRole('button', { name: '0 cups' }).waitFor()
    await unlucky.getByRole('combobox').selectOption('en')
    await unlucky.waitForURL(`${server.url}/en`)
    await unlucky.unrouteAll({ behavior: 'ignoreErrors' })
  },
)

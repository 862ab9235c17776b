import { describe, expect, test } from 'vitest'
import { HEADINGS, TEXTS } from './texts.js'
import { hydrated, visit } from './visit.js'

const FAILED = 'Failed to load resource: net::ERR_FAILED'
const shownIn = (code, path) => ({ lang: code, dir: TEXTS[code].dir, heading: TEXTS[code][HEADINGS[path]] })
const isCatalog = (code, { type, languages }) => type === 'script' && languages.includes(code)

describe.each(Object.keys(TEXTS))('%s', (code) => {
  test.each(Object.keys(HEADINGS))('page "%s" hydrates, and downloads only its own chain', async (path) => {
    const { page, shown, downloaded } = await visit(`/${code}${path}`)
    if (['', '/shelf', '/hello'].includes(path)) {
      await page.getByRole('button', { name: TEXTS[code].add }).click()
      await expect.poll(() => page.textContent('output')).toBe(TEXTS[code].oneBook)
    }
    const { heading, ...html } = await shown()
    expect({ ...html, heading: heading.replaceAll('\u00a0', '\u202f') }).toEqual(shownIn(code, path))

    const chain = code === 'fr-CA' ? ['fr', 'fr-CA'] : [code]
    expect(await downloaded('script')).toEqual(path === '/hours' ? [] : chain)
    expect(chain).toEqual(expect.arrayContaining(await downloaded()))
  })
})

test('a link within the App Router keeps the language and the document', async () => {
  const { page, shown } = await visit('/fr')
  await page.evaluate(() => (window.isSameDocument = true))
  await page.click('main a')
  await expect.poll(shown).toEqual(shownIn('fr', '/about'))
  expect(await page.evaluate(() => window.isSameDocument)).toBe(true)
})

test('a language chosen on a page with only terms holds on the next', async () => {
  const { page, choose, shown, downloaded } = await visit('/fr/hours')
  await choose('ar')
  await expect.poll(shown).toEqual(shownIn('ar', '/hours'))
  expect(await downloaded('script')).toEqual([])
  await page.getByRole('link', { name: 'getStaticProps' }).click()
  await expect.poll(shown).toEqual(shownIn('ar', '/shelf'))
})

test('the language links work with JavaScript off', async () => {
  const { page } = await visit('/fr')
  const context = await page.context().browser().newContext({ javaScriptEnabled: false })
  const plain = await context.newPage()
  await plain.goto(`${page.url()}/about`)
  await plain.click('nav a[lang="ar"]')
  await expect.poll(() => plain.textContent('h1')).toBe(TEXTS.ar.about)
  await context.close()
})

describe.each([
  ['App Router', ''],
  ['getStaticProps', '/shelf'],
  ['getServerSideProps', '/hello'],
])('%s', (_, path) => {
  test('a switch keeps the query and the Redux state, and Back undoes it', async () => {
    const { page, choose, shown, downloaded } = await visit(`/fr${path}?a=1#top`)
    await page.click('main button')
    await choose('ar')
    await expect.poll(shown).toEqual(shownIn('ar', path))
    expect(await page.textContent('output')).toBe(TEXTS.ar.oneBook)
    await expect.poll(() => page.url()).toMatch(new RegExp(`/ar${path}\\?a=1#top$`))
    await expect.poll(() => page.title()).toBe(TEXTS.ar.title)

    await page.goBack()
    await expect.poll(shown).toEqual(shownIn('fr', path))
    expect(await page.textContent('output')).toBe(TEXTS.fr.oneBook)
    expect(await downloaded()).toEqual(['ar', 'fr'])
  })

  test('the choice is remembered', async () => {
    const { page, choose, shown } = await visit(path || '/', { locale: 'fr-BE' })
    expect(await shown()).toEqual(shownIn('fr', path))
    await choose('ar')
    await expect.poll(shown).toEqual(shownIn('ar', path))
    await page.goto(path || '/')
    await hydrated(page)
    expect(await shown()).toEqual(shownIn('ar', path))
  })

  test('no frame mixes two languages while a slow one loads', async () => {
    let release
    const before = (download) => isCatalog('ar', download) && new Promise((resolve) => (release = resolve))
    const { page, choose, shown } = await visit(`/fr${path}`, { before: async (d) => void (await before(d)) })
    await page.evaluate(() => {
      const text = (selector) => document.querySelector(selector)?.textContent
      window.seen = new Set()
      // An observer runs before any paint that could follow the change.
      const note = () => window.seen.add([document.dir, text('h1'), text('main button')].join(' | '))
      new MutationObserver(note).observe(document, {
        subtree: true,
        childList: true,
        characterData: true,
        attributes: true,
      })
      note()
    })
    await choose('ar')
    await expect.poll(() => release).toBeDefined()
    expect(await shown()).toEqual(shownIn('fr', path))
    release()
    await expect.poll(shown).toEqual(shownIn('ar', path))
    expect(await page.evaluate(() => [...window.seen])).toEqual(
      [TEXTS.fr, TEXTS.ar].map((texts) => [texts.dir, texts[HEADINGS[path]], texts.add].join(' | ')),
    )
  })

  test('the last choice wins over a slow one', async () => {
    let release
    const before = (download) => isCatalog('ar', download) && new Promise((resolve) => (release = resolve))
    const { page, choose, shown } = await visit(`/fr${path}`, { before: async (d) => void (await before(d)) })
    await choose('ar')
    await expect.poll(() => release).toBeDefined()
    await choose('en')
    await expect.poll(shown).toEqual(shownIn('en', path))
    const arrived = page.waitForEvent('requestfinished')
    release()
    await arrived
    await page.click('main button')
    await expect.poll(() => page.textContent('output')).toBe(TEXTS.en.oneBook)
    expect(await shown()).toEqual(shownIn('en', path))
  })

  test('a catalog that fails leaves the page working, and loads at the next try', async () => {
    let isDown = true
    const { page, choose, shown, noise } = await visit(`/fr${path}`, {
      before: (download) => !(isDown && isCatalog('ar', download)),
    })
    await choose('ar')
    await page.waitForURL(`/ar${path}`)
    await expect.poll(() => noise).toContain(FAILED)
    await page.click('main button')
    await expect.poll(() => page.textContent('output')).toBe(TEXTS.fr.oneBook)

    await choose('fr')
    await page.waitForURL(`/fr${path}`)
    isDown = false
    await choose('ar')
    await expect.poll(() => page.textContent('output')).toBe(TEXTS.ar.oneBook)
    expect(await shown()).toEqual(shownIn('ar', path))
    expect(new Set(noise.splice(0))).toEqual(new Set([FAILED]))
  })
})

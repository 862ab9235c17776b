import { describe, expect, test } from 'vitest'
import { split } from './support/builds.js'
import { expectedText } from './support/expected-text.js'
import { visit } from './support/visit.js'

const routePiece = (code) => new RegExp(`/${code}\\.[1-9]\\d*\\.js`)

async function open(preferences, options) {
  const visitor = await visit(split, preferences, options)
  await visitor.ready()
  return visitor
}

describe('a switch during a navigation', () => {
  // The route reads a message as it loads, in the language of that moment.
  test('applies while the route waits, and the route gets the new language', async () => {
    const visitor = await open('fr')
    const release = visitor.hold(routePiece('fr'))
    const going = visitor.go('loading')
    await visitor.asked(routePiece('fr'))
    await visitor.choose('de')
    expect(await visitor.text()).toBe(await expectedText('de'))
    release()
    expect(await going).toBe(await expectedText('de', 'loading'))
    expect(visitor.errors).toEqual([])
  })

  test('waits for the pieces of a route that came first', async () => {
    const visitor = await open('fr')
    const [releaseShell, releaseRoute] = [/de\.0\.js/, routePiece('de')].map(visitor.hold)
    const choosing = visitor.choose('de')
    await visitor.asked(/de\.0\.js/)
    const inFrench = await expectedText('fr', 'nested')
    expect(await visitor.go('nested')).toBe(inFrench)
    await visitor.asked(routePiece('de'))
    releaseShell()
    await visitor.arrived(/de\.0\.js/)
    expect(await visitor.text()).toBe(inFrench)
    releaseRoute()
    await choosing
    expect(await visitor.text()).toBe(await expectedText('de', 'nested'))
    expect(visitor.errors).toEqual([])
  })

  test('applies between the arrival of the pieces and that of the chunk', async () => {
    const visitor = await open('fr')
    const release = visitor.hold(/destructured/)
    const going = visitor.go('destructured')
    await visitor.arrived(routePiece('fr'))
    await visitor.choose('de')
    release()
    expect(await going).toBe(await expectedText('de', 'destructured'))
    expect(visitor.errors).toEqual([])
  })
})

describe('a piece that fails', () => {
  test('fails the import of its route, which can be tried again', async () => {
    const visitor = await open('fr')
    const before = await visitor.text()
    const mend = visitor.fail(routePiece('fr'))
    await expect(visitor.go('loading')).rejects.toThrow('LOAD_FAILED')
    expect(await visitor.text()).toBe(before)
    mend()
    expect(await visitor.go('loading')).toBe(await expectedText('fr', 'loading'))
  })

  test('fails a switch, which leaves the text as it was and can be tried again', async () => {
    const visitor = await open('fr')
    const before = await visitor.go('nested')
    const mend = visitor.fail(routePiece('de'))
    expect(await visitor.choose('de')).toBe(false)
    expect(await visitor.text()).toBe(before)
    mend()
    expect(await visitor.choose('de')).toBe(true)
    expect(await visitor.text()).toBe(await expectedText('de', 'nested'))
  })

  test('shows the shell in the default language, until the language is chosen again', async () => {
    let mend
    const visitor = await visit(split, 'de', { before: ({ fail }) => (mend = fail(/de\.0\.js/)) })
    expect(await visitor.ready()).toBe(await expectedText('en'))
    expect(await visitor.go('destructured')).toBe(await expectedText('en', 'destructured'))
    mend()
    await visitor.choose('de')
    expect(await visitor.go('nested')).toBe(await expectedText('de', 'nested'))
  })
})

test('a route that is imported before the shell has its text is fetched with it', async () => {
  let release
  const visitor = await visit(split, 'fr', { before: ({ hold }) => (release = hold(/fr\.0\.js/)) })
  await expect.poll(() => visitor.page.evaluate(() => 'app' in window)).toBe(true)
  const going = visitor.go('destructured')
  await visitor.arrived(routePiece('fr'))
  release()
  expect(await going).toBe(await expectedText('fr', 'destructured'))
  expect(visitor.errors).toEqual([])
})

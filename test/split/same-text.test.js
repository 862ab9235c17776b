import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { VITES } from '../../packages/vite/src/fixtures/app.ts'
import { buildApp } from './support/build-app.js'
import { KEY_KINDS } from './support/key-kinds.js'
import { visit } from './support/visit.js'

const ROUTES = ['nested', 'destructured', 'scope', 'passed', 'template', 'toasts', 'outside', 'loading']
const VISITORS = ['en', 'de', 'fr', 'fr-CA', 'ru', 'ru,fr', 'fr,de', 'eo', 'en-XA']

/** Every text that the page shows on the way, which is a list of routes and of choices of language. */
async function textsOn(app, [first, ...steps]) {
  const visitor = await visit(app, first)
  await visitor.ready()
  const texts = [await visitor.text()]
  for (const step of steps) {
    await (ROUTES.includes(step) ? visitor.go(step) : visitor.choose(step))
    texts.push(await visitor.text())
  }
  expect(visitor.errors).toEqual([])
  return { texts, fetched: visitor.messages() }
}

const BUILDS = VITES.flatMap(([version, importVite]) =>
  KEY_KINDS.map(([kind, ...rest]) => [version, kind, importVite, ...rest]),
)

describe.each(BUILDS)('Vite %s, %s keys', (_, __, importVite, options, files, printed) => {
  let whole, split
  beforeAll(async () => {
    whole = await buildApp(importVite, options, { files })
    split = await buildApp(importVite, { ...options, split: true }, { files })
    expect(split.printed.info.join()).toMatch(printed)
  }, 180_000)

  async function compare(steps) {
    const [expected, actual] = await Promise.all([textsOn(whole, steps), textsOn(split, steps)])
    expect(actual.texts).toEqual(expected.texts)
    return actual
  }

  test.each(VISITORS)('every route reads the same in %s', async (preferences) => {
    const { texts, fetched } = await compare([preferences, ...ROUTES])
    expect(new Set(texts).size).toBe(ROUTES.length + 1)
    // Only a script and the pseudo-language come whole.
    expect(fetched.filter((name) => !/\.\d|shop|^eo$|^en-XA$/.test(name))).toEqual([])
  })

  test.each(ROUTES)('%s needs no other route to have come first', async (route) => {
    await compare(['fr', route, 'ru'])
  })

  test('switches between routes, and back to a language that has fallen behind', async () => {
    await compare([
      'ru',
      'passed',
      'fr',
      'toasts',
      'nested',
      'ru',
      'passed',
      'eo',
      'destructured',
      'fr',
      'en',
    ])
  })

  test('a switch after many routes fetches the language whole, and reads the same', async () => {
    const { fetched } = await compare(['fr', ...ROUTES, 'ru', ...ROUTES, 'fr', 'passed', 'en'])
    expect(fetched.filter((name) => /^(ru|en)(\.|$)/.test(name))).toEqual(['en', 'ru'])
  })

  test('a visitor fetches one piece for the shell and one for a route, in their language alone', async () => {
    const visitor = await visit(split, 'fr')
    await visitor.ready()
    expect(visitor.messages()).toEqual(['fr.0'])
    await visitor.go('nested')
    const [piece, ...others] = visitor.messages()
    expect([piece, others]).toEqual([expect.stringMatching(/^fr\.\d+$/), []])
    await visitor.choose('de')
    expect(visitor.messages()).toEqual(['de.0', piece.replace('fr', 'de')])
    await visitor.go('destructured')
    expect(visitor.messages()).toEqual([expect.stringMatching(/^de\.\d+$/)])
  })

  test('no piece has an unused message, and what routes share is in one', () => {
    const files = readdirSync(split.dist, { recursive: true }).filter((file) => /de\.\d+\.js$/.test(file))
    const having = (text) =>
      files.filter((file) => readFileSync(join(split.dist, file), 'utf8').includes(text))
    expect(having('No code has')).toEqual([])
    expect(having('Nairobi')).toHaveLength(1)
    expect(having('Lid open')).toHaveLength(2)
  })
})

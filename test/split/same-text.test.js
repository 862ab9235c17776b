import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { splits, whole } from './support/builds.js'
import { visit } from './support/visit.js'

const ROUTES = [
  'nested',
  'destructured',
  'scope',
  'passed',
  'template',
  'toasts',
  'outside',
  'loading',
  'wrapped',
  'plain',
]
const VISITORS = ['en', 'de', 'fr', 'fr-CA', 'ru', 'ru,fr', 'fr,de', 'eo', 'en-XA']

/** Every text that the page shows on the way, which is a list of routes and of choices of language. */
async function textsOn(app, [first, ...steps], isSlow) {
  const visitor = await visit(app, first, { isSlow })
  const texts = [await visitor.ready()]
  for (const step of steps) {
    if (ROUTES.includes(step)) texts.push(await visitor.go(step))
    else texts.push(await visitor.choose(step).then(() => visitor.text()))
  }
  expect(visitor.errors).toEqual([])
  return { texts, fetched: visitor.messages() }
}

const wholeTexts = new Map()

// A fast line can heal a missed key before it shows, and a slow one hides what goes wrong when pieces come first.
const CASES = [
  ...splits.map(([version, split]) => [version, 'fast', split]),
  [splits.at(-1)[0], 'slow', splits.at(-1)[1]],
]

describe.each(CASES)('Vite %s, on a %s line', (_, line, split) => {
  async function compare(steps) {
    const [expected, actual] = await Promise.all([
      wholeTexts.get(`${steps}`) ?? textsOn(whole, steps),
      textsOn(split, steps, line === 'slow'),
    ])
    wholeTexts.set(`${steps}`, expected)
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

  test('a switch after many routes fetches the pieces of them all, and reads the same', async () => {
    const { fetched } = await compare(['fr', ...ROUTES, 'ru', ...ROUTES, 'fr', 'passed', 'en'])
    const piecesIn = (code) => fetched.filter((name) => name.startsWith(`${code}.`)).length
    expect([piecesIn('ru'), piecesIn('en')]).toEqual([piecesIn('fr'), piecesIn('fr')])
    expect(fetched).not.toContain('ru')
  })
})

describe.each(splits)('Vite %s', (_, split) => {
  test('a visitor fetches one piece for the shell and one for a route, in their language alone', async () => {
    const visitor = await visit(split, 'fr')
    await visitor.ready()
    expect(visitor.messages()).toEqual(['fr.0'])
    await visitor.go('nested')
    const [piece, ...others] = visitor.messages()
    expect([piece, others]).toEqual([expect.stringMatching(/^fr\.\d+$/), []])
    await visitor.choose('de')
    expect(visitor.messages()).toEqual(['de.0', piece.replace('fr', 'de')])
    // Another store of this page may still show French.
    await visitor.go('destructured')
    expect(visitor.messages()).toEqual([
      expect.stringMatching(/^de\.\d+$/),
      expect.stringMatching(/^fr\.\d+$/),
    ])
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

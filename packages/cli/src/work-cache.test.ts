import fc from 'fast-check'
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { buildFolder } from './build/build.js'
import { chunksOf } from './build/chunks.js'
import { messagesType } from './build/messages-type.js'
import { shippedLanguages } from './build/shipped-languages.js'
import { compileMessage } from './check/compile-message.js'
import { readProject } from './check/read-project.js'
import { project } from './fixtures/project.js'
import { WorkCache } from './work-cache.js'

vi.mock('./check/compile-message.js', { spy: true })

/** Notes each step that is really done, such as `read fr.json` or `compile fr/`. */
class NotingCache extends WorkCache {
  done = []
  reuse(step, inputs, work, isSame) {
    return super.reuse(step, inputs, () => (this.done.push(step.replace(/ .*locale./, ' ')), work()), isSame)
  }
}

test('a watcher redoes only what an edit changed', async () => {
  const app = project({
    'en.json': { a: 'A', b: 'B' },
    'en/shop.json': { buy: 'Buy' },
    'de.ts': `export default { a: 'a', b: 'b' }`,
    'fr.json': { a: 'a' },
    'fr/shop.json': { buy: 'Acheter' },
  })
  const cache = new NotingCache()
  async function after(edit) {
    app.write(edit)
    await buildFolder(app, { cache })
    return cache.done
      .splice(0)
      .filter((step) => !step.startsWith('remember'))
      .join(', ')
  }
  await after({})
  expect(await after({ 'fr.json': { a: 'a' } })).toBe('')
  expect(await after({ 'fr.json': { a: 'à' } })).toBe(
    'read fr.json, review fr.json, gaps fr/, compile fr/, compress fr',
  )

  const reviews = 'read en.json, review en.json, review de.ts, review fr.json, gaps fr/'
  expect(await after({ 'en.json': { a: 'Aa', b: 'B' } })).toBe(`${reviews}, compile en/, compress en`)
  expect(await after({ 'en.json': { a: 'Aa', b: 'Bb' } })).toBe(
    `${reviews}, compile en/, compile fr/, compress en, compress fr`,
  )
})

test('an edit of the default language parses only the translations of what it reworded', async () => {
  const app = project({ 'en.json': { a: 'A', b: 'B' }, 'fr.json': { a: 'un', b: 'deux' } })
  const cache = new WorkCache()
  await readProject(app, undefined, cache)
  vi.mocked(compileMessage).mockClear()
  app.write({ 'en.json': { added: 'C', a: 'A', b: 'Bb' } })
  await readProject(app, undefined, cache)
  expect(vi.mocked(compileMessage).mock.calls.map(([text]) => text)).toEqual(['C', 'A', 'Bb', 'deux'])
})

test('an edit of what a script imports counts, even while the script has no catalog', async () => {
  const app = project({ 'en.ts': `export * from './_words.js'`, '_words.ts': 'export const none = 1' })
  const cache = new WorkCache()
  const read = async () => (await readProject(app, undefined, cache)).languages[0].catalogs.get('').kept
  await expect(read()).rejects.toThrow(/exports no catalog/)
  for (const a of ['A', 'B', 'C']) {
    app.write({ '_words.ts': `export const messages = { a: '${a}' }` })
    expect((await read()).children.get('a').text).toBe(a)
  }
})

test('after any edits, the result is that of a first read', async () => {
  const app = project({})
  const text = fc.constantFrom('x', 'y', '', '{n}', '{n, number}', '{n, date}', '{m}', '{', ['x'], {
    a: '{n}',
  })
  const catalog = fc.record({ $: fc.constantFrom('One', 'Two'), a: text, b: text }, { requiredKeys: [] })
  const file = fc.constantFrom(
    'en.json',
    'en.json',
    'de.json',
    'fr.json',
    'fr-CA.json',
    'en/x.json',
    'fr/x.json',
  )

  async function outcome(cache) {
    const { languages, error } = await readProject(app, undefined, cache).catch((error) => ({ error }))
    if (error) return error.problems
    const chunks = await chunksOf(shippedLanguages(languages, {}, cache), { pseudo: true }, cache)
    return [chunks, languages.map(({ problems }) => problems), messagesType(languages[0], app.dir, 'core')]
  }

  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(file, fc.option(catalog)), { minLength: 8 }), async (edits) => {
      rmSync(app.dir, { recursive: true, force: true })
      app.write({
        'en.json': { a: '{n}', b: '{n}' },
        'de.json': { a: '{n, number}' },
        'fr.json': { a: '{n, date}' },
      })
      const cache = new WorkCache()
      for (const [path, content] of edits) {
        if (content) app.write({ [path]: content })
        else rmSync(join(app.dir, path), { force: true })
        expect(await outcome(cache)).toEqual(await outcome())
      }
    }),
    { seed: 23, numRuns: 20 },
  )
})

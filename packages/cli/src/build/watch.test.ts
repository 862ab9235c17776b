import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { project, readFolder } from '../fixtures/project.js'
import { watch } from './watch.js'

test('follows new languages and imported files, and survives a half-saved one', async () => {
  const app = project({
    'en.ts': `import { word } from '../word.js'\nexport default { a: word }`,
    '../word.ts': `export const word = 'first'`,
  })
  const out = join(app.dir, 'built')
  let last
  onTestFinished(watch({ dir: app.dir, out }, (result) => (last = result)))
  const until = (assertion) => vi.waitFor(assertion, { timeout: 20_000 })
  const output = () => Object.values(readFolder(out)).join()

  await until(() => expect(last?.languages).toHaveLength(1))
  const before = output()
  app.write({ 'fr.json': '{"a": "pre' })
  await until(() => expect(last.message).toMatch(/fr\.json:1: error: Broken JSON/))
  expect(output()).toBe(before)

  app.write({ 'fr.json': '{"a": "premier"}' })
  await until(() => expect(last.languages).toHaveLength(2))
  app.write({ '../word.ts': `export const word = 'second'` })
  await until(() => expect(output()).toContain('second'))
})

function watched(files) {
  const app = project(files)
  const results = []
  onTestFinished(watch(app, (result) => results.push(result)))
  const until = (assertion) => vi.waitFor(assertion, { timeout: 20_000 })
  return {
    ...app,
    results,
    failsWith: (message) => until(() => expect(results.at(-1).message).toMatch(message)),
    builds: (text) => until(() => expect(Object.values(readFolder(app.out)).join()).toContain(text)),
  }
}

test.each([true, false])(
  'follows a folder that is removed and restored (seen missing: %s)',
  async (waits) => {
    const app = watched({ 'en.json': { a: 'first' }, 'en/more.json': { b: 'b' } })
    await app.builds('first')
    rmSync(app.dir, { recursive: true })
    if (waits) await app.failsWith(/no such folder/)
    app.write({ 'en.json': { a: 'second' }, 'en/more.json': { b: 'b' } })
    await app.builds('second')
    app.write({ 'en/more.json': { b: 'third' } })
    await app.builds('third')
  },
)

test('builds once a missing import is created, and follows it when its folder comes back', async () => {
  const app = watched({ 'en.ts': `import { word } from '../far/away/word.js'\nexport default { a: word }` })
  await app.failsWith(/Could not resolve/)
  app.write({ '../far/away/word.ts': `export const word = 'first'` })
  await app.builds('first')
  expect(app.results.filter((result) => result instanceof Error)).toHaveLength(1)

  rmSync(join(app.root, 'far'), { recursive: true })
  await app.failsWith(/Could not resolve/)
  app.write({ '../far/away/word.ts': `export const word = 'second'` })
  await app.builds('second')
})

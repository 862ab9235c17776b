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

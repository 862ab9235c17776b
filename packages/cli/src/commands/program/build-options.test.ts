import { expect, onTestFinished, test, vi } from 'vitest'
import { project } from '../../fixtures/project.js'
import { watchAndPrint } from './build-options.js'

test('after an edit, a watcher prints only the problems that are new, and counts them all', async () => {
  const app = project({ 'en.json': { a: 'A', b: 'B', c: 'C' }, 'fr.json': { b: '{' } })
  const lines = []
  for (const method of ['log', 'error']) {
    const spy = vi.spyOn(console, method).mockImplementation((text) => lines.push(...text.split('\n')))
    onTestFinished(() => spy.mockRestore())
  }
  const watcher = watchAndPrint(app)
  onTestFinished(watcher.stop)
  await watcher.first
  expect(lines[0]).toMatch(/"b": Invalid ICU/)

  async function problemsAfter(french, lastLine) {
    lines.length = 0
    app.write({ 'fr.json': french })
    await vi.waitFor(() => expect(lines.at(-1)).toMatch(lastLine), { timeout: 20_000 })
    return lines.filter((line) => !line.startsWith('Built ')).join('\n')
  }
  const onlyA = /^.*"a": Invalid ICU.*$/
  // The old problem moves down a line.
  expect(await problemsAfter('{\n\n"a": "{",\n"b": "{"}', /2 errors/)).toMatch(onlyA)
  expect(await problemsAfter('{"a": ', /Nothing was written/)).toContain('Broken JSON')
  expect(await problemsAfter({ a: 'Á', b: '{' }, /1 error,/)).toBe('')
  expect(await problemsAfter({ a: '{', b: '{' }, /2 errors/)).toMatch(onlyA)
})

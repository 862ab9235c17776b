import { basename } from 'node:path'
import { expect, test } from 'vitest'
import { imports, measureSize } from '../../scripts/size.js'

// In bytes, minified and gzipped. These hold the sizes where they are; docs/performance.md has the targets.
test.each([
  ['core', 4200],
  ['mobx', 9050],
  ['redux', 9100],
])('%s stays within %i bytes', async (name, budget) => {
  expect((await measureSize(imports[name])).gzipped).toBeLessThanOrEqual(budget)
})

test.each([
  ['a page', { platform: 'browser' }, false],
  ['Node', { platform: 'node' }, true],
  ['Cloudflare Workers', { platform: 'browser', conditions: ['workerd', 'worker'] }, true],
  ["Next's edge runtime", { platform: 'browser', conditions: ['edge-light'] }, true],
])("only a server's bundle has the code for requests: %s", async (_, options, expected) => {
  const { modules } = await measureSize(imports.core, options)
  expect(modules.some(({ file }) => file.endsWith('key-index.js'))).toBe(expected)
})

test("a page's bundler that cannot read `exports` leaves it out too", async () => {
  const { modules } = await measureSize(`export * from './packages/core/dist/index.cjs'`, {
    packages: 'external',
  })
  const files = modules.map(({ file }) => basename(file))
  expect([files.includes('request.cjs'), files.includes('key-index.cjs')]).toEqual([true, false])
})

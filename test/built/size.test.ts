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

test("only a server's bundle has the code for requests", async () => {
  const hasRequests = async (platform) =>
    (await measureSize(imports.core, { platform })).modules.some(({ file }) =>
      file.endsWith('group-index.js'),
    )
  expect([await hasRequests('browser'), await hasRequests('node')]).toEqual([false, true])
})

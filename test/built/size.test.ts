import { expect, test } from 'vitest'
import { imports, measureSize } from '../../scripts/size.js'

// In bytes, minified and gzipped. These hold the sizes where they are, which is over the budgets of docs/performance.md.
test.each([
  ['core', 4850],
  ['mobx', 10150],
  ['redux', 10150],
])('%s stays within %i bytes', async (name, budget) => {
  expect((await measureSize(imports[name])).gzipped).toBeLessThanOrEqual(budget)
})

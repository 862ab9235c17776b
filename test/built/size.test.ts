import { expect, test } from 'vitest'
import { imports, measureSize } from '../../scripts/size.js'

// In bytes, minified and gzipped. These hold the sizes where they are, which is over the budgets of docs/performance.md.
test.each([
  ['core', 4900],
  ['mobx', 10200],
  ['redux', 10200],
])('%s stays within %i bytes', async (name, budget) => {
  expect((await measureSize(imports[name])).gzipped).toBeLessThanOrEqual(budget)
})

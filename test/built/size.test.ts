import { expect, test } from 'vitest'
import { imports, measureSize } from '../../scripts/size.js'

// The budgets of docs/performance.md, in bytes, minified and gzipped.
test.each([
  ['core', 4500],
  ['mobx', 9500],
  ['redux', 9500],
])('%s stays within %i bytes', async (name, budget) => {
  expect((await measureSize(imports[name])).gzipped).toBeLessThanOrEqual(budget)
})

import { expect, test } from 'vitest'
import { imports, measureSize } from '../../scripts/size.js'

// In bytes, minified and gzipped. These hold the sizes where they are; docs/performance.md has the targets.
test.each([
  ['core', 3350],
  ['mobx', 7250],
  ['redux', 7300],
])('%s stays within %i bytes', async (name, budget) => {
  expect((await measureSize(imports[name])).gzipped).toBeLessThanOrEqual(budget)
})

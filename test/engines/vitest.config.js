import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    fileParallelism: false,
    testTimeout: 120_000,
    // A browser may have to be installed first.
    hookTimeout: 900_000,
    expect: { poll: { timeout: 20_000 } },
  },
})

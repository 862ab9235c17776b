import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['*.test.js'],
    globalSetup: ['../browser/setup.ts', 'support/pack.js'],
    // Vitest would take one on a machine with two cores, and much of the time here is spent waiting for npm.
    maxWorkers: 2,
    testTimeout: 300_000,
    hookTimeout: 900_000,
  },
})

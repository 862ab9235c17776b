import { defineConfig } from 'vitest/config'

const source = (path) => `${import.meta.dirname}/packages/${path}.ts`

export default defineConfig({
  test: {
    testTimeout: 90_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        // These run on the source. Everything else runs on the built packages, as users get them.
        resolve: {
          alias: [
            { find: /^@intl-state\/(core|mobx|redux)$/, replacement: source('$1/src/index') },
            { find: /^@intl-state\/(\w+)\/(internal\/\w+|store)$/, replacement: source('$1/src/$2') },
            { find: '@intl-state/redux/next', replacement: source('redux/src/next') },
            { find: /^@intl-state\/core\/(\w+)$/, replacement: source('core/src/$1/index') },
          ],
        },
        test: {
          name: 'unit',
          include: ['packages/{core,mobx,redux}/src/**/*.test.*', 'test/contract/*.test.*'],
        },
      },
      {
        extends: true,
        test: {
          name: 'cli',
          include: ['packages/{cli,vite}/**/*.test.*'],
          expect: { poll: { timeout: 10_000 } },
        },
      },
      {
        extends: true,
        test: {
          name: 'browser',
          include: ['test/browser/*.test.*'],
          globalSetup: 'test/browser/setup.ts',
          expect: { poll: { timeout: 10_000 } },
        },
      },
      { extends: true, test: { name: 'built', include: ['test/{built,types}/*.test.*'] } },
    ],
  },
})

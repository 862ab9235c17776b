import { defineConfig } from 'vitest/config'

// A recipe that needs a compiler has it in its own Vite configuration, as an app would.
const compiled = ['react-compiler', 'solid', 'svelte', 'vue']

export default defineConfig({
  test: {
    globalSetup: '../test/browser/setup.ts',
    maxWorkers: 2,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      ...compiled,
      {
        extends: true,
        test: {
          name: 'recipes',
          exclude: ['**/node_modules', 'react-native/**', ...compiled.map((folder) => `${folder}/**`)],
        },
      },
    ],
  },
})

import js from '@eslint/js'
import reactHooks from 'eslint-plugin-react-hooks'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'

export default defineConfig(
  globalIgnores(['**/dist/', '**/.next/', '**/next-env.d.ts', '**/.nx/', '**/fixtures/format-*/']),
  js.configs.recommended,
  typescript.configs.strict,
  reactHooks.configs.flat.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      // An app's `interface Register` starts empty, and `noUncheckedIndexedAccess` needs an escape.
      '@typescript-eslint/no-empty-object-type': ['error', { allowWithName: 'Register' }],
      '@typescript-eslint/no-non-null-assertion': 'off',
    },
  },
  {
    files: ['packages/*/src/**/*.{ts,tsx}'],
    ignores: ['**/*.test.*', '**/fixtures/**'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
)

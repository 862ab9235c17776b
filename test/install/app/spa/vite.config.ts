import intlState from '@intl-state/vite'
import { defineConfig } from 'vite'

// @ts-expect-error -- the default export has its type
export const mistyped = () => intlState({ dir: 1 })

export default defineConfig(({ command }) => ({
  plugins: [
    intlState({
      dir: 'locale',
      defaultLanguage: 'en',
      // Splitting takes the most of the plugin's dependencies. The dev server shows whole languages.
      split: true,
      errorHandler: command === 'serve' ? 'report.ts' : undefined,
    }),
  ],
  // React's plugin would add this, which Vite 7's scan misses.
  optimizeDeps: { include: ['react/jsx-dev-runtime'] },
}))

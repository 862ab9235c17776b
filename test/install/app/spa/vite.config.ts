import intlState from '@intl-state/vite'
import { defineConfig } from 'vite'

// @ts-expect-error -- the default export has its type
export const mistyped = () => intlState({ dir: 1 })

export default defineConfig({
  // Splitting takes the most of the plugin's dependencies. The dev server shows whole languages.
  plugins: [intlState({ dir: 'locale', defaultLanguage: 'en', split: true })],
  // React's plugin would add this, which Vite 7's scan misses.
  optimizeDeps: { include: ['react/jsx-dev-runtime'] },
})

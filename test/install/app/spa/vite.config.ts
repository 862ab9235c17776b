import intlState from '@intl-state/vite'
import { defineConfig } from 'vite'

// @ts-expect-error -- the default export has its type
export const mistyped = () => intlState({ dir: 1 })

// Splitting takes the most of the plugin's dependencies. The dev server shows whole languages.
export default defineConfig({ plugins: [intlState({ dir: 'locale', defaultLanguage: 'en', split: true })] })

import intlState from '@intl-state/vite'
import { defineConfig } from 'vite'

// Splitting takes the most of the plugin's dependencies. The dev server shows whole languages.
export default defineConfig({ plugins: [intlState({ dir: 'locale', defaultLanguage: 'en', split: true })] })

import intlState from '@intl-state/vite'
import { defineConfig } from 'vite'

export default defineConfig({ plugins: [intlState({ dir: 'locale', defaultLanguage: 'en' })] })

import intlState from '@intl-state/vite'
import { reactRouter } from '@react-router/dev/vite'
import { defineConfig } from 'vite'

export default defineConfig({
  plugins: [reactRouter(), intlState()],
  // Otherwise Vite finds the routes' packages late, and the first visit logs errors and reloads.
  optimizeDeps: { entries: ['app/**/*.tsx'] },
})

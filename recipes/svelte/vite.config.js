import { svelte } from '@sveltejs/vite-plugin-svelte'
import { defineConfig } from 'vite'

export default defineConfig({
  plugins: [svelte({ configFile: false })],
  // Vitest would otherwise pick Svelte's server build, which cannot mount.
  resolve: { conditions: ['browser'] },
})

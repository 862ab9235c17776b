// Builds the app in a folder with Vite, and prints the seconds that it took.
import intlState from '@intl-state/vite'
import { build } from 'vite'

const [root, json] = process.argv.slice(2)
const options = JSON.parse(json)
const start = performance.now()
await build({
  root,
  configFile: false,
  logLevel: 'error',
  cacheDir: `${root}/.vite`,
  resolve: { alias: options.alias },
  plugins: options.intlState && [intlState(options.intlState)],
})
console.log((performance.now() - start) / 1000)

import { expect, test } from 'vitest'
import { scriptsForBuiltFolder, scriptsForPlugin } from './change-scripts.js'

function changed(scripts, manager = 'npm') {
  const all = { ...scripts, ...scriptsForBuiltFolder(scripts, manager) }
  expect(scriptsForBuiltFolder(all, manager)).toEqual({})
  return all
}

test.each([
  'webpack serve --mode development',
  'webpack --config a.js --watch',
  'webpack-dev-server --open',
  'cross-env PORT=3000 craco start',
  'node --max-old-space-size=4096 node_modules/webpack/bin/webpack.js serve',
  'rsbuild --open',
  'parcel src/index.html',
  'esbuild src/app.tsx --bundle --servedir=www',
  'vite',
  'expo start --android',
  'react-native start',
  'concurrently "tsc -w" "webpack serve && echo done"',
])('runs beside the watcher: %s', (script) => {
  expect(changed({ any: script })).toEqual({ any: `intl-state dev ${script}` })
})

test.each([
  'webpack --mode production',
  'CI=true react-scripts test',
  'rimraf dist && rsbuild build',
  'parcel build',
  'npx tsc -b && vite build',
  'expo export',
  'react-native run-android',
  'jest --watch',
  'eslint . | tee lint.log',
])('builds the languages first: %s', (script) => {
  expect(changed({ any: script })).toEqual({ any: `intl-state build && ${script}` })
})

test('leaves the scripts that do not read the app', () => {
  const scripts = {
    start: 'node dist/server.js',
    preview: 'vite preview',
    eject: 'react-scripts eject',
    clean: 'rimraf webpack',
    say: 'echo tsc',
    serve: 'next start',
  }
  expect(changed(scripts)).toEqual(scripts)
})

test('variables stay in front, where the shell reads them', () => {
  expect(changed({ start: 'PORT=3000 NAME="a b" react-scripts start' }).start).toBe(
    'PORT=3000 NAME="a b" intl-state dev react-scripts start',
  )
})

test.each([
  ['dev', 'npm run css && webpack serve', 'npm', 'intl-state dev npm run app-dev --'],
  ['start', 'set PORT=3000&& react-scripts start', 'yarn', 'intl-state dev yarn run app-start'],
  ['dev', 'node api.js & vite', 'pnpm', 'intl-state dev pnpm run app-dev'],
  ['dev', 'NODE_OPTIONS=--inspect next dev', 'bun', 'intl-state dev bun run app-dev'],
  ['build', 'rm -r dist; webpack', 'npm', 'intl-state build && npm run app-build --'],
])('a script that cannot take a command in front moves whole: %s, %s', (name, script, manager, expected) => {
  expect(changed({ [name]: script }, manager)).toEqual({ [name]: expected, [`app-${name}`]: script })
})

test('a moved script replaces no other', () => {
  expect(changed({ dev: 'a && b', 'app-dev': 'c' })).toMatchObject({
    'app-dev': 'c',
    'app-app-dev': 'a && b',
  })
})

test("knows an app's own programs by the script's name", () => {
  const ejected = {
    start: 'node scripts/start.js',
    build: 'node scripts/build.js',
    test: 'node scripts/test.js',
  }
  expect(changed(ejected)).toEqual({
    start: 'intl-state dev node scripts/start.js',
    build: 'intl-state build && node scripts/build.js',
    test: 'intl-state build && node scripts/test.js',
  })
  expect(changed({ dev: 'npm start', start: 'webpack serve' }).dev).toBe('npm start')
})

test.each([
  'npx tsc',
  'pnpm tsc -b',
  'pnpm exec tsc',
  'yarn tsc',
  'tsgo --noEmit',
  'a && CI=1 npx -p typescript vue-tsc',
])('under the plugin, the types are written before: %s', (check) => {
  expect(scriptsForPlugin({ check, dev: 'vite' })).toEqual({ check: `intl-state types && ${check}` })
})

import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'

const require = createRequire(import.meta.url)
const { getDefaultConfig, mergeConfig } = require('@react-native/metro-config')
const { runBuild } = require('metro')

const recipe = join(import.meta.dirname, '..')
const root = join(recipe, '../..')
const BIN = { linux: 'linux64-bin', darwin: 'osx-bin', win32: 'win64-bin' }[process.platform]

// React Native's own settings, but for where the packages lie and what stands in for the phone.
const config = mergeConfig(getDefaultConfig(recipe), {
  watchFolders: [recipe, join(root, 'packages'), join(root, 'node_modules')],
  resolver: {
    useWatchman: false,
    nodeModulesPaths: [join(recipe, 'node_modules')],
    resolveRequest: (context, name, platform) =>
      context.resolveRequest(
        context,
        name === 'react-native' ? require.resolve('./views.js') : name,
        platform,
      ),
  },
  serializer: { getModulesRunBeforeMainModule: () => [], getPolyfills: () => [require.resolve('./host.js')] },
  reporter: { update() {} },
})

/** Bundles an entry as a release build does, runs it on Hermes, and gives the values that it showed. */
export async function runOnHermes(name) {
  const entry = join(import.meta.dirname, 'entries', `${name}.js`)
  const { code } = await runBuild(config, { entry, platform: 'android', dev: false, minify: true })
  const folder = mkdtempSync(join(tmpdir(), 'hermes-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  writeFileSync(join(folder, 'bundle.js'), code)
  const run = (program, ...args) =>
    execFileSync(join(recipe, 'node_modules', program), ['-w', ...args, 'bundle.js'], {
      cwd: folder,
      encoding: 'utf8',
      timeout: 120_000,
    })

  // React Native ships only its Hermes's compiler. The one that can run here is older.
  run(`hermes-compiler/hermesc/${BIN}/hermesc`, '-emit-binary', '-out', 'bundle.hbc')
  const lines = run(`hermes-engine-cli/${BIN}/hermes`).trim().split('\n')
  return lines.map((line) => JSON.parse(line))
}

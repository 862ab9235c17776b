import { readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { defineConfig, type Rolldown, type UserConfig } from 'tsdown'

// Each package builds with this file from its own folder. Its `exports` say what the entries are.
const cwd = process.cwd()
const manifest: {
  exports: Record<string, { import?: string; node?: { import: string } }>
  'react-native'?: Record<string, string>
  bin?: object
  peerDependencies?: Record<string, string>
} = JSON.parse(readFileSync('package.json', 'utf8'))
const entry = [
  ...Object.values(manifest.exports).flatMap((files) => [files.import, files.node?.import]),
  // Nothing imports the files that Metro takes in place of others.
  ...Object.values(manifest['react-native'] ?? {}),
].flatMap((built) => (built?.endsWith('.js') ? built.replace(/^\.\/dist\/(.*)\.js$/, 'src/$1.ts') : []))

/** A bundled dependency's licence must travel with its code. */
function licenceOf(module: string | null): string {
  if (!module?.includes('@formatjs')) return ''
  return `/*!\n${readFileSync(join(dirname(module), 'LICENSE.md'), 'utf8')}*/`
}

/**
 * Types each ES entry by re-exporting the CommonJS declarations. With a set of its own, an app that mixes
 * the two formats would see two `LanguageMap` classes and two `Register` interfaces.
 */
const sharedTypes: Rolldown.Plugin = {
  name: 'shared-types',
  generateBundle(_, bundle) {
    for (const chunk of Object.values(bundle)) {
      if (chunk.type !== 'chunk' || !entry.includes(`src/${chunk.name}.ts`)) continue
      const from = `from './${basename(chunk.name)}.cjs'\n`
      // Seen from here, the `default` of CommonJS is the whole module. So each default is exported by name too.
      const name = chunk.exports.find((name) => chunk.code.includes(`${name} as default`))
      const byDefault = name ? `export { ${name} as default } ${from}` : ''
      // `declare module '@intl-state/core'` compiles only if some ES module of the program imports core.
      const core = manifest.peerDependencies?.['@intl-state/core'] ? `import '@intl-state/core'\n` : ''
      const source = `${core}export * ${from}${byDefault}`
      this.emitFile({ type: 'asset', fileName: `${chunk.name}.d.ts`, source })
    }
  },
}

const common: UserConfig = {
  cwd,
  entry,
  // A file for each module keeps 'use client' where it was written, and lets bundlers drop whole files.
  unbundle: true,
  root: 'src',
  platform: 'neutral',
  target: 'es2022',
  fixedExtension: false,
  sourcemap: true,
  dts: false,
  deps: { neverBundle: [/^node:/, /^@intl-state\//] },
  checks: { pluginTimings: false },
  report: false,
  logLevel: 'warn',
}

export default defineConfig([
  {
    ...common,
    format: 'esm',
    entry: manifest.bin ? [...entry, 'src/bin.ts'] : entry,
    plugins: [sharedTypes],
  },
  {
    ...common,
    format: 'cjs',
    // FormatJS ships only ES modules, which Jest cannot require.
    deps: { ...common.deps, alwaysBundle: [/^@formatjs\//], onlyBundle: false },
    outputOptions: {
      exports: 'named',
      strict: true,
      banner: ({ facadeModuleId }) => licenceOf(facadeModuleId),
      // A `node_modules` inside `dist` would hide the real package from the ES modules beside it.
      entryFileNames: ({ name }) => `${name.replace(/^(.*\/)?node_modules\//, 'vendor/')}.cjs`,
    },
  },
  // Apart from the code, or each declaration file would point to a source map that is not written.
  {
    ...common,
    format: 'esm',
    sourcemap: false,
    dts: { emitDtsOnly: true },
    outExtensions: () => ({ js: '.cjs', dts: '.d.cts' }),
  },
])

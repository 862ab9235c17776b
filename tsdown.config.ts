import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { defineConfig, type UserConfig } from 'tsdown'

// Each package builds with this file from its own folder. Its `exports` say what the entries are.
const cwd = process.cwd()
const manifest: { exports: Record<string, { import?: string }>; bin?: object } = JSON.parse(
  readFileSync('package.json', 'utf8'),
)
const entry = Object.values(manifest.exports).flatMap(({ import: built }) =>
  built ? built.replace(/^\.\/dist\/(.*)\.js$/, 'src/$1.ts') : [],
)

/** A bundled dependency's licence must travel with its code. */
function licenceOf(module: string | null): string {
  if (!module?.includes('@formatjs')) return ''
  return `/*!\n${readFileSync(join(dirname(module), 'LICENSE.md'), 'utf8')}*/`
}

const common: UserConfig = {
  cwd,
  // A file for each module keeps 'use client' where it was written, and lets bundlers drop whole files.
  unbundle: true,
  root: 'src',
  platform: 'neutral',
  target: 'es2022',
  fixedExtension: false,
  sourcemap: true,
  dts: { sourcemap: false },
  outputOptions: { exports: 'named' },
  checks: { pluginTimings: false },
  report: false,
  logLevel: 'warn',
}

export default defineConfig([
  {
    ...common,
    format: 'esm',
    entry: manifest.bin ? [...entry, 'src/bin.ts'] : entry,
    deps: { neverBundle: [/^node:/] },
  },
  {
    ...common,
    format: 'cjs',
    entry,
    // FormatJS ships only ES modules, which Jest cannot require.
    deps: { neverBundle: [/^node:/], alwaysBundle: [/^@formatjs\//], onlyBundle: false },
    outputOptions: {
      exports: 'named',
      banner: ({ facadeModuleId }) => licenceOf(facadeModuleId),
      // A `node_modules` inside `dist` would hide the real package from the ES modules beside it.
      entryFileNames: ({ name }) => `${name.replace(/^(.*\/)?node_modules\//, 'vendor/')}.cjs`,
    },
  },
])

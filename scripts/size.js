// Prints what an app's bundle gains from the built packages: minified and gzipped, frameworks external.
// Usage: node scripts/size.js [--why]
import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'

const ROOT = resolve(import.meta.dirname, '..')
const FRAMEWORKS = ['react', 'react-dom', 'mobx', 'mobx-react-lite', '@reduxjs/toolkit', 'react-redux']

const core = `export { Intl, LanguageMap, createMessages } from '@intl-state/core'`
const withAdapter = (adapter, store) => `${core}
export { remoteLanguages } from '@intl-state/core/loader'
export { ${store}, LangProvider, useLang, useUpdatePreference, useLangStatus } from '@intl-state/${adapter}'`

/** What a user imports, as the source of a module. */
export const imports = {
  core,
  mobx: withAdapter('mobx', 'LangStore'),
  redux: withAdapter('redux', 'createLangSlice'),
}

export function gzippedSize(bytes) {
  return gzipSync(bytes, { level: 9 }).length
}

/**
 * Bundles a module's source for production. `modules` lists each file's minified bytes, largest first.
 * `options` go to esbuild.
 *
 * @example
 * const { gzipped, minified, modules } = await measureSize(imports.core)
 */
export async function measureSize(contents, { resolveDir = ROOT, ...options } = {}) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir },
    absWorkingDir: ROOT,
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    charset: 'utf8',
    define: { 'process.env.NODE_ENV': '"production"' },
    external: FRAMEWORKS,
    // A tsconfig's `paths` would swap the built packages for their source.
    tsconfigRaw: {},
    metafile: true,
    write: false,
    ...options,
  })
  const bytes = outputFiles[0].contents
  const modules = Object.entries(Object.values(metafile.outputs)[0].inputs)
    .map(([file, { bytesInOutput }]) => ({ file, minified: bytesInOutput }))
    .filter(({ minified }) => minified)
    .sort((a, b) => b.minified - a.minified)
  return { gzipped: gzippedSize(bytes), minified: bytes.length, modules }
}

if (process.argv[1] === import.meta.filename) {
  const { why } = parseArgs({ options: { why: { type: 'boolean' } } }).values
  for (const [name, source] of Object.entries(imports)) {
    const { gzipped, minified, modules } = await measureSize(source)
    console.log(`${name.padEnd(6)} ${gzipped} bytes gzipped, ${minified} minified`)
    if (why) for (const { file, minified } of modules) console.log(`${`${minified}`.padStart(11)}  ${file}`)
  }
}

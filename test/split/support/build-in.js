import { cpSync, mkdirSync, mkdtempSync, symlinkSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'

// Vitest would transform an import of our linked packages, which is slow and breaks their CommonJS imports.
const { default: intlState } = createRequire(import.meta.url)('@intl-state/vite')

/** Builds a copy of the app in `folder`, with `files` added. The keys under `server` come from data. */
export async function buildIn(
  folder,
  importVite,
  options,
  { files = {}, hasServer, plugins = [], ...config } = {},
) {
  const root = mkdtempSync(join(folder, 'app '))
  cpSync(join(import.meta.dirname, '../app'), root, { recursive: true })
  symlinkSync(join(import.meta.dirname, '../../../node_modules'), join(root, 'node_modules'), 'junction')
  const all = { 'package.json': '{ "type": "module" }', 'tsconfig.json': '{}', ...files }
  for (const [path, text] of Object.entries(all)) {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), text)
  }

  process.env.NODE_ENV = 'production'
  const { build, createLogger, rolldownVersion } = await importVite()
  const printed = { info: [], warn: [] }
  const note = (level) => (text) => printed[level].push(text)
  const buildWith = (more) =>
    build({
      root,
      configFile: false,
      logLevel: 'warn',
      cacheDir: join(root, '.vite'),
      customLogger: { ...createLogger('silent'), info: note('info'), warn: note('warn') },
      plugins: [...plugins, intlState({ dir: 'locale', keep: ['server.*'], pseudo: true, ...options })],
      ...(!rolldownVersion && { esbuild: { jsx: 'automatic' } }),
      ...config,
      build: { ...config.build, ...more },
    })
  await buildWith({})
  if (hasServer) await buildWith({ ssr: 'src/server.jsx', outDir: 'server', ssrEmitAssets: false })
  return { root, dist: join(root, 'dist'), printed }
}

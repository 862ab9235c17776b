import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import intlState from '@intl-state/vite'
import { afterAll, vi } from 'vitest'

const folders = []
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true })))

/** Builds a copy of the app, with `files` added, or removed by `null`. The keys under `server` come from data. */
export async function buildApp(importVite, options, { files = {}, hasServer, plugins = [], ...config } = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'intl state ')))
  folders.push(root)
  cpSync(join(import.meta.dirname, '../app'), root, { recursive: true })
  symlinkSync(join(import.meta.dirname, '../../../node_modules'), join(root, 'node_modules'), 'junction')
  const all = { 'package.json': '{ "type": "module" }', 'tsconfig.json': '{}', ...files }
  for (const [path, text] of Object.entries(all)) {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    if (text === null) rmSync(join(root, path))
    else writeFileSync(join(root, path), text)
  }

  vi.stubEnv('NODE_ENV', 'production')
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

import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildApp } from './build-app.js'
import { ONLY_JSON } from './key-kinds.js'

/** Builds the app in JSON languages alone, where calls may get short keys. */
export function buildJsonApp(importVite, options, { files, ...config } = {}) {
  const [ownOptions, ownFiles] = ONLY_JSON
  return buildApp(importVite, { ...ownOptions, ...options }, { files: { ...ownFiles, ...files }, ...config })
}

/** The real names of the keys that a build shortened. */
export function shortened({ dist }) {
  const file = readdirSync(dist, { recursive: true }).find((name) => name.endsWith('short-keys.json'))
  return file ? Object.values(JSON.parse(readFileSync(join(dist, file), 'utf8'))).sort() : []
}

export function chunkCode({ dist }, name) {
  const file = readdirSync(join(dist, 'assets')).find((file) => new RegExp(`^${name}-.*js$`).test(file))
  return readFileSync(join(dist, 'assets', file), 'utf8')
}

import { relative, sep } from 'node:path'
import { findKeys, parseCode, type KeyIndex, type Reach } from '@intl-state/cli/internal/analysis'
import type { Rollup } from 'vite'
import { createAppModuleTest } from './app-modules.js'
import { noNeeds } from './needs.js'
import type { CodeChunk } from './plan-pieces.js'

/** Something in a module that keeps every key with a prefix. */
export interface ModuleReach extends Pick<Reach, 'prefix' | 'reason'> {
  id: string
}

export interface Found {
  chunks: CodeChunk[]
  reaches: ModuleReach[]
}

/** As Vite's manifest names it. */
export function manifestName(id: string, root: string): string {
  return relative(root, id.replace('\0', '')).replaceAll(sep, '/')
}

/**
 * Reads what is left of each module after tree shaking. With `trustsKeep`, a key that could be any is taken to
 * be one that the option `keep` names.
 */
export async function findNeeds(
  rendered: Rollup.RenderedChunk[],
  index: KeyIndex,
  trustsKeep: boolean,
  root: string,
): Promise<Found> {
  const isAppModule = createAppModuleTest()
  const found: Found = { chunks: [], reaches: [] }
  for (const { fileName, isEntry, imports, dynamicImports, modules, facadeModuleId } of rendered) {
    const needs = noNeeds()
    let firstUser: string | undefined
    for (const [id, { code }] of Object.entries(modules)) {
      if (!code || !isAppModule(id, code)) continue
      const parsed = await parseCode('module.js', code)
      // Code that cannot be read could ask for anything.
      const { keys, reaches } =
        parsed.program.body.length || !parsed.errors.length
          ? findKeys(parsed, index)
          : { keys: [], reaches: [{ prefix: '', reason: 'computed' as const }] }
      for (const key of keys) needs.keys.add(key)
      if (needs.keys.size) firstUser ??= code
      for (const { prefix, reason } of reaches) {
        if (!prefix && trustsKeep) continue
        needs.prefixes.add(prefix)
        found.reaches.push({ id, prefix, reason })
      }
    }
    const names = (facadeModuleId ? [facadeModuleId] : Object.keys(modules)).map((id) =>
      manifestName(id, root),
    )
    found.chunks.push({ fileName, modules: names, isEntry, imports, dynamicImports, needs, firstUser })
  }
  return found
}

import { relative, sep } from 'node:path'
import { joinKey, type Reach } from '@intl-state/cli/internal/analysis'
import type { Rollup } from 'vite'
import { noNeeds } from './needs.js'
import type { CodeChunk } from './plan-pieces.js'
import type { ModuleFacts } from './read-modules.js'

/** Something in a module that keeps every key with a prefix. */
export interface ModuleReach extends Pick<Reach, 'prefix' | 'reason'> {
  id: string
}

export interface Found {
  chunks: CodeChunk[]
  reaches: ModuleReach[]
}

/** A module as Vite's manifest names it. */
export function manifestName(id: string, root: string): string {
  return relative(root, id.replace('\0', '')).replaceAll(sep, '/')
}

/**
 * Sums up what the modules of each chunk need. With `trustsKeep`, a key that could be any is taken to be one
 * that the option `keep` names.
 */
export function findNeeds(
  rendered: Rollup.RenderedChunk[],
  modulesOf: ModuleFacts[][],
  trustsKeep: boolean,
  root: string,
): Found {
  const found: Found = { chunks: [], reaches: [] }
  for (const [at, chunk] of rendered.entries()) {
    const { fileName, isEntry, imports, dynamicImports, facadeModuleId } = chunk
    const needs = noNeeds()
    let firstUser: string | undefined
    for (const { id, code, calls, keys, reaches } of modulesOf[at]!) {
      for (const key of keys) needs.keys.add(key)
      for (const { path } of calls) needs.keys.add(path.reduce(joinKey))
      if (needs.keys.size) firstUser ??= code
      for (const { prefix, reason } of reaches) {
        if (!prefix && trustsKeep) continue
        needs.prefixes.add(prefix)
        found.reaches.push({ id, prefix, reason })
      }
    }
    const ids = facadeModuleId ? [facadeModuleId] : Object.keys(chunk.modules)
    const modules = ids.map((id) => manifestName(id, root))
    found.chunks.push({ fileName, modules, isEntry, imports, dynamicImports, needs, firstUser })
  }
  return found
}

import { relative, sep } from 'node:path'
import {
  findKeys,
  findKeysInApp,
  KeyUses,
  parseCode,
  type KeyIndex,
  type LangNames,
  type Reach,
} from '@intl-state/cli/internal/analysis'
import type { Rollup } from 'vite'
import { appModules, type AppModule } from './app-modules.js'
import { noNeeds } from './needs.js'
import type { CodeChunk } from '../pieces/plan-pieces.js'

/** A module that keeps every key with a prefix, and why it does. */
export interface ModuleReach extends Pick<Reach, 'prefix' | 'reason'> {
  id: string
}

export interface Found {
  chunks: CodeChunk[]
  reaches: ModuleReach[]
  names: LangNames
}

/** A module as Vite's manifest names it. */
export function manifestName(id: string, root: string): string {
  return relative(root, id.replace('\0', '')).replaceAll(sep, '/')
}

async function usesOf({ code }: AppModule, index: KeyIndex, names: LangNames): Promise<KeyUses> {
  const parsed = await parseCode('module.js', code)
  if (parsed.program.body.length || !parsed.errors.length) return findKeys(parsed, index, { names })
  // Code that cannot be parsed could ask for any key.
  const uses = new KeyUses(index)
  uses.addPrefix('', 'computed', 0)
  return uses
}

/**
 * Finds the messages that the code of each chunk needs. Where the code could ask for any key, the chunk needs them
 * all, unless the app `hasKeep`: it has then listed the keys that come from data.
 */
export async function findNeeds(
  rendered: Rollup.RenderedChunk[],
  index: KeyIndex,
  hasKeep: boolean,
  root: string,
): Promise<Found> {
  const chunks = new Map<string, CodeChunk>()
  for (const { fileName, isEntry, imports, dynamicImports, facadeModuleId, modules } of rendered) {
    const ids = facadeModuleId ? [facadeModuleId] : Object.keys(modules)
    const paths = ids.map((id) => manifestName(id, root))
    chunks.set(fileName, { fileName, modules: paths, isEntry, imports, dynamicImports, needs: noNeeds() })
  }

  const { uses, names } = await findKeysInApp(appModules(rendered), (module, names) =>
    usesOf(module, index, names),
  )
  const reaches: ModuleReach[] = []
  for (const [{ id, fileName }, used] of uses) {
    const { needs } = chunks.get(fileName)!
    for (const key of used.keys) needs.keys.add(key)
    for (const { prefix, reason } of used.reaches) {
      if (!prefix && hasKeep) continue
      needs.prefixes.add(prefix)
      reaches.push({ id, prefix, reason })
    }
  }
  return { chunks: [...chunks.values()], reaches, names }
}

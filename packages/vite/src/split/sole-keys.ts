import { joinKey } from '@intl-state/cli/internal/analysis'
import { messagesOf, type Group } from '@intl-state/cli/internal/build'
import type { Needs } from './needs.js'
import type { CodeChunk } from './plan-pieces.js'
import type { ShortKeys } from './short-keys.js'

/**
 * For each chunk, the paths of the real keys that nothing else asks for. The chunk has their names at its call
 * sites, where a list of them packs into a few bytes each, so the pieces can do without.
 */
export function soleKeys(chunks: CodeChunk[], kept: Needs, short: ShortKeys, defaults: Group): string[][][] {
  const all = [...chunks.map(({ needs }) => needs), kept]
  const prefixes = [...new Set(all.flatMap((needs) => [...needs.prefixes]))]
  const userOf = new Map<string, number>()
  for (const [at, { keys }] of all.entries())
    for (const key of keys) userOf.set(key, userOf.has(key) ? -1 : at)

  const paths = chunks.map((): string[][] => [])
  for (const [path] of messagesOf(defaults)) {
    const name = path.reduce(joinKey)
    if (short.has(name) || prefixes.some((prefix) => name.startsWith(prefix))) continue
    paths[userOf.get(name) ?? -1]?.push(path)
  }
  return paths
}

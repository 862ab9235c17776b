import { readFile } from 'node:fs/promises'
import { findKeys, lineAt, parseCode } from '@intl-state/cli/internal/analysis'
import { printable } from '@intl-state/cli/internal/build'
import { manifestName, type ModuleReach } from '../needs/find-needs.js'
import type { SplitBuild } from '../split-build.js'

const IN_KEEP = 'list the keys that come from data in "intlState.keep" of package.json ([] for none)'

function causeAndCure({ prefix, reason }: ModuleReach): string {
  if (reason === 'passed') {
    return prefix
      ? 'A group is passed on or listed. Pass `lang`, or the messages that are needed.'
      : `\`lang\` is copied or listed. List a group instead, or ${IN_KEEP}.`
  }
  return prefix
    ? 'A key is computed. Write the keys out, or give them a longer prefix.'
    : `A key could be any. Start it with a fixed prefix, or ${IN_KEEP}.`
}

/** Finds the lines in the source file, since the bundler's output has lost them. A Vue file, say, gives none. */
async function linesOf(reach: ModuleReach, { index, names }: SplitBuild): Promise<number[]> {
  const file = reach.id.split('?')[0]!
  const code = await readFile(file, 'utf8').catch(() => '')
  const { reaches } = findKeys(await parseCode(file, code), index, { names })
  const same = reaches.filter(({ prefix, reason }) => prefix === reach.prefix && reason === reach.reason)
  return same.map(({ start }) => lineAt(code, start))
}

/** Lists the places that keep more messages than they name, costliest first, in one paragraph for each cause. */
export async function reportReaches(
  reaches: ModuleReach[],
  build: SplitBuild,
  root: string,
): Promise<string[]> {
  const distinct = new Map(reaches.map((reach) => [`${reach.id} ${reach.prefix} ${reach.reason}`, reach]))
  const size = ({ prefix }: ModuleReach): number => build.index.startingWith(prefix).length
  const placesByCause = new Map<string, Set<string>>()
  for (const reach of [...distinct.values()].sort((a, b) => size(b) - size(a) || a.id.localeCompare(b.id))) {
    const cause = causeAndCure(reach)
    const places = placesByCause.get(cause) ?? new Set()
    placesByCause.set(cause, places)
    const kept = `${reach.prefix ? `${reach.prefix}*` : 'the whole catalog'} (${size(reach)})`
    const lines = await linesOf(reach, build)
    for (const line of lines.length ? lines.map((line) => `:${line}`) : ['']) {
      places.add(printable(`  ${manifestName(reach.id, root)}${line} keeps ${kept}`))
    }
  }
  return [...placesByCause].map(([cause, places]) => [cause, ...places].join('\n'))
}

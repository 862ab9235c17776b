import { readFile } from 'node:fs/promises'
import { findKeys, lineAt, parseCode, type KeyIndex } from '@intl-state/cli/internal/analysis'
import { printable } from '@intl-state/cli/internal/build'
import { moduleName, type ModuleReach } from './find-needs.js'

function explain({ prefix, reason }: ModuleReach, index: KeyIndex): string {
  const kept = `${prefix ? `${prefix}*` : 'the whole catalog'} (${index.startingWith(prefix).length})`
  if (reason === 'passed') {
    return prefix
      ? `keeps ${kept}, because the group is passed on or listed. Pass \`lang\`, or the messages that are needed.`
      : `keeps ${kept}, because \`lang\` is copied or listed. List a group instead, or name the keys in \`keep\`.`
  }
  return prefix
    ? `keeps ${kept}, because the key is computed. Write the keys out, or give them a longer prefix.`
    : `keeps ${kept}, because the key could be any. Start it with a fixed prefix, or name such keys in \`keep\`.`
}

/** The bundler's code has lost its lines, so the file is read as it was written. Not every kind of file can be. */
async function linesOf(reach: ModuleReach, index: KeyIndex): Promise<number[]> {
  const file = reach.id.split('?')[0]!
  const code = await readFile(file, 'utf8').catch(() => '')
  const { reaches } = findKeys(await parseCode(file, code), index)
  const same = reaches.filter(({ prefix, reason }) => prefix === reach.prefix && reason === reach.reason)
  return same.map(({ start }) => lineAt(code, start))
}

/** A line for each place that made the build keep more than it names, with the cure. The costliest comes first. */
export async function reportReaches(
  reaches: ModuleReach[],
  index: KeyIndex,
  root: string,
): Promise<string[]> {
  const distinct = new Map(reaches.map((reach) => [`${reach.id} ${reach.prefix} ${reach.reason}`, reach]))
  const size = ({ prefix }: ModuleReach): number => index.startingWith(prefix).length
  const found = new Set<string>()
  for (const reach of [...distinct.values()].sort((a, b) => size(b) - size(a))) {
    const lines = await linesOf(reach, index)
    for (const line of lines.length ? lines.map((line) => `:${line}`) : ['']) {
      found.add(printable(`${moduleName(reach.id, root)}${line} ${explain(reach, index)}`))
    }
  }
  return [...found]
}

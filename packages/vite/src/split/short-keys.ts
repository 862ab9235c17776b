import { joinKey } from '@intl-state/cli/internal/analysis'
import { messagesOf, type Group, type Node } from '@intl-state/cli/internal/build'
import type { ModuleReach } from './find-needs.js'
import type { Needs } from './needs.js'
import type { MessageTest, ModuleFacts } from './read-modules.js'
import { shortKey } from './runtime/split.js'

/** No page fetches it. It is for whoever meets a short key in an error. */
export const SHORT_KEYS_FILE = 'short-keys.json'

/** A message that the code reads by a number. */
export interface Numbered {
  id: number
  path: string[]
}

/** By real name, in the order of the numbers. */
export type ShortKeys = Map<string, Numbered>

/** Makes the test of whether a path may get a short key. A list is read all at once, so its items get none. */
export function createMessageTest(defaults: Group): MessageTest {
  return (path) => {
    let node: Node | undefined = defaults
    for (const key of path) node = node?.kind === 'group' && !node.isList ? node.children.get(key) : undefined
    return !!node && node.kind !== 'group'
  }
}

/**
 * Numbers the messages that only direct calls read, so that neither chunks nor pieces need their names. Those
 * that the same chunks read get numbers in a row.
 */
export function shortKeys(
  modulesOf: ModuleFacts[][],
  reaches: ModuleReach[],
  kept: Needs,
  defaults: Group,
): ShortKeys {
  const usersOf = new Map<string, Set<number>>()
  for (const [chunk, modules] of modulesOf.entries()) {
    for (const { path } of modules.flatMap(({ calls }) => calls)) {
      const name = path.reduce(joinKey)
      usersOf.set(name, (usersOf.get(name) ?? new Set<number>()).add(chunk))
    }
  }
  for (const { keys } of [...modulesOf.flat(), kept]) for (const key of keys) usersOf.delete(key)

  const prefixes = [...new Set([...kept.prefixes, ...reaches.map(({ prefix }) => prefix)])]
  const paths = new Map<string, string[]>()
  for (const [path] of messagesOf(defaults)) {
    const name = path.reduce(joinKey)
    // A dotted key may have the name of a nested one.
    if (paths.has(name) || prefixes.some((prefix) => name.startsWith(prefix))) usersOf.delete(name)
    paths.set(name, path)
  }

  const byUsers = new Map<string, string[]>()
  for (const name of paths.keys()) {
    const users = usersOf.has(name) && `${[...usersOf.get(name)!]}`
    if (users) byUsers.set(users, [...(byUsers.get(users) ?? []), name])
  }
  return new Map([...byUsers.values()].flat().map((name, id) => [name, { id, path: paths.get(name)! }]))
}

export function shortKeysJson(short: ShortKeys): string {
  const names = [...short].map(([name, { id }]) => [shortKey(id), name])
  return `${JSON.stringify(Object.fromEntries(names), null, 2)}\n`
}

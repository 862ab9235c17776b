import type { ReviewedLanguage } from '../check/review-languages.js'
import type { Group } from '../catalogs/tree.js'

/** The default language's keys by name: a path from `lang`, joined with dots. */
export interface KeyIndex {
  /** Each message, with the list that holds it, if one does. */
  messages: Map<string, { list?: string }>
  groups: Map<string, { list?: string }>
  /** The messages whose names start so. */
  startingWith(prefix: string): string[]
}

export function indexKeys({ catalogs }: ReviewedLanguage): KeyIndex {
  const messages: KeyIndex['messages'] = new Map()
  const groups: KeyIndex['groups'] = new Map()

  function addGroup(group: Group, name: string, outerList?: string): void {
    const list = outerList ?? (group.isList ? name : undefined)
    if (name) groups.set(name, { list })
    for (const [key, node] of group.children) {
      if (node.kind === 'group') addGroup(node, joinKey(name, key), list)
      else messages.set(joinKey(name, key), { list })
    }
  }
  for (const [namespace, { kept }] of catalogs) addGroup(kept, namespace)

  const names = [...messages.keys()]
  const found = new Map<string, string[]>()
  const startingWith = (prefix: string): string[] => {
    const matches = found.get(prefix) ?? names.filter((name) => name.startsWith(prefix))
    found.set(prefix, matches)
    return matches
  }
  return { messages, groups, startingWith }
}

/** The name of a key in a group. The root's own name is `''`. */
export function joinKey(group: string, key: string): string {
  return group ? `${group}.${key}` : key
}

/** The messages that a pattern of `keep` names: a key, a group, or either with `*` for any text. */
export function keysMatching(index: KeyIndex, pattern: string): string[] {
  const pieces = pattern.split('*')
  const escaped = pieces.map((piece) => piece.replace(/[\\^$.+?()[\]{}|]/g, '\\$&'))
  const matcher = new RegExp(`^${escaped.join('.*')}(\\..*)?$`, 's')
  return index.startingWith(pieces[0]!).filter((name) => matcher.test(name))
}

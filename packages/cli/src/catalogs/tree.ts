import type { Pattern } from '@intl-state/core/internal/build'

export interface Place {
  line?: number
  /** Set when the key is written in a file that the catalog imports. */
  file?: string
}

export interface Message extends Place {
  /** `text` is literal. `none` is `null`: a key with no translation. */
  kind: 'text' | 'icu' | 'function' | 'none'
  text: string
  /** What the default language's file tells a translator about it. */
  description?: string
  /** What an ICU message parses to, once reviewed: a string if it is only text, and absent if that is `text`. */
  compiled?: string | Pattern
  /** Set when it was copied from another language, whose plural rules it keeps. */
  locale?: string
  /** In the default language: plain arguments that some translation counts or formats, so their type is narrower. */
  translatedAs?: [kind: 'number' | 'date', name: string][]
}

export interface Group extends Place {
  kind: 'group'
  isList?: boolean
  children: Map<string, Node>
}

export type Node = Message | Group

export function emptyGroup(like?: Group): Group {
  return { ...like, kind: 'group', children: new Map() }
}

/** Lists every message of a tree, with the keys that lead to it. */
export function* messagesOf(group: Group, path: string[] = []): Generator<[string[], Message]> {
  for (const [key, node] of group.children) {
    if (node.kind === 'group') yield* messagesOf(node, [...path, key])
    else yield [[...path, key], node]
  }
}

export function countMessages(node: Node): number {
  if (node.kind !== 'group') return 1
  let count = 0
  for (const child of node.children.values()) count += countMessages(child)
  return count
}

export function nodeAt(tree: Node | undefined, path: string[]): Node | undefined {
  return path.reduce((node, key) => (node?.kind === 'group' ? node.children.get(key) : undefined), tree)
}

/** Copies a tree with each message replaced or dropped. A group that is left empty is dropped too. */
export function mapTree(
  group: Group,
  replace: (message: Message, path: string[]) => Node | undefined,
  path: string[] = [],
): Group {
  const copy = emptyGroup(group)
  for (const [key, node] of group.children) {
    const next =
      node.kind === 'group' ? mapTree(node, replace, [...path, key]) : replace(node, [...path, key])
    if (next && (next.kind !== 'group' || next.children.size)) copy.children.set(key, next)
  }
  return copy
}

/** The children of a list by index, with `undefined` where one is left out. */
export function listItems<T>(children: [key: string, child: T][]): (T | undefined)[] {
  return Array.from(Object.assign([], Object.fromEntries(children)))
}

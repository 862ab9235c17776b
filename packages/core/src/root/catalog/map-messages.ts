import { groupLike, isGroup } from './messages.js'

/** Copies a message, or a tree of them, with each leaf replaced. */
export function mapMessages(
  tree: unknown,
  replace: (leaf: unknown, path: string[]) => unknown,
  path: string[] = [],
): unknown {
  if (!isGroup(tree)) return replace(tree, path)
  return groupLike(
    tree,
    Object.entries(tree).map(([key, child]) => [key, mapMessages(child, replace, [...path, key])]),
  )
}

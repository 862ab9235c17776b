import { CatalogError } from '../catalog-error.js'
import type { Catalog } from '../catalogs/read-catalogs.js'
import { emptyGroup, messagesOf, nodeAt, type Group } from '../catalogs/tree.js'
import type { ReviewedLanguage } from '../check/review-languages.js'

/** The keys that lead from `lang` to a message or a group. A namespace is the first of them. */
export type Path = string[]

export function startsWith(path: Path, start: Path): boolean {
  return start.length <= path.length && start.every((key, at) => key === path[at])
}

/** Whether a name is that of a key, or of something below the key. */
export function isWithin(name: string, key: string): boolean {
  return name === key || name.startsWith(`${key}.`)
}

export function invalidKey(file: string, key: string, message: string, fix: string, line?: number): Error {
  return new CatalogError([{ severity: 'error', code: 'INVALID_KEY', file, line, key, message, fix }])
}

/** A language's files as one tree, in which each namespace is a group. It has the keys that are `null` too. */
export function wholeTree({ catalogs }: { catalogs: Map<string, Pick<Catalog, 'tree'>> }): Group {
  const whole = emptyGroup()
  for (const [key, node] of catalogs.get('')?.tree.children ?? []) {
    if (key !== '$') whole.children.set(key, node)
  }
  for (const [namespace, { tree }] of catalogs) if (namespace) whole.children.set(namespace, tree)
  return whole
}

/** The namespace that a path starts with, or `''`, and the keys within that file. */
export function splitPath(base: ReviewedLanguage, path: Path): { namespace: string; keys: Path } {
  const [first, ...rest] = path
  return first && base.catalogs.has(first) ? { namespace: first, keys: rest } : { namespace: '', keys: path }
}

/** The paths of the messages at or below a path. */
export function messagesAt(tree: Group, path: Path): Path[] {
  const node = nodeAt(tree, path)
  if (node?.kind !== 'group') return node ? [path] : []
  return [...messagesOf(node, path)].map(([found]) => found)
}

/** The outermost messages and groups whose names are within `name`. */
export function pathsWithin(group: Group, name: string, above: Path = []): Path[] {
  return [...group.children].flatMap(([key, node]) => {
    const path = [...above, key]
    if (isWithin(path.join('.'), name)) return [path]
    return node.kind === 'group' && isWithin(name, path.join('.')) ? pathsWithin(node, name, path) : []
  })
}

/** Whether a path leads to an item of a list, or into one. */
export function isInList(tree: Group, path: Path): boolean {
  return path.some((_, length) => (nodeAt(tree, path.slice(0, length)) as Group | undefined)?.isList)
}

/**
 * Finds the message or the group that a name stands for. Where keys are flat, as `shop.buy` and `shop.pay` may be,
 * the name `shop` stands for all of them.
 */
export function locateKey(base: ReviewedLanguage, name: string, dir: string): Path[] {
  const tree = wholeTree(base)
  const within = pathsWithin(tree, name)
  const exact = within.filter((path) => path.join('.') === name)
  if (!within.length) {
    const fix = 'Write its whole path, with its namespace first, as in settings.title.'
    throw invalidKey(dir, name, 'The default language has no such key.', fix)
  }
  if (exact.length > 1) {
    const message = 'This is the name of both a nested key and a key with a dot in it.'
    throw invalidKey(dir, name, message, 'Change one of them by hand.')
  }
  if (isInList(tree, within[0]!)) {
    const message = 'The key is in a list, whose items are reached by their order.'
    throw invalidKey(dir, name, message, 'Give the whole list, or edit it by hand.')
  }
  return exact.length ? exact : within
}

import { isReservedKey } from '@intl-state/core/internal/build'
import { findFiles } from '../catalogs/find-files.js'
import { nodeAt, type Group } from '../catalogs/tree.js'
import type { ReviewedLanguage } from '../check/review-languages.js'
import { MAX_DEPTH } from '../limits.js'
import {
  invalidKey,
  isInList,
  isWithin,
  locateKey,
  messagesAt,
  splitPath,
  startsWith,
  wholeTree,
  type Path,
} from './locate-key.js'

export interface Move {
  from: Path
  to: Path
}

/** Whether a key stays in its group. */
export function isInPlace({ from, to }: Move): boolean {
  return from.length === to.length && startsWith(to, from.slice(0, -1))
}

/** One rename, worked out against the default language. */
export interface Renaming {
  from: string
  to: string
  /** One move, or one for each flat key that starts with `from`. */
  moves: Move[]
  /** The new name of each message that moves, by its old name. Keys that only a translation has are here too. */
  messages: Map<string, string>
  /** Whether a whole namespace gets another name. Its files move, and their text stays as it is. */
  isNamespace: boolean
}

/** Enters the groups that exist. The rest is one key if the keys there are flat, and new groups otherwise. */
function pathFor(group: Group, name: string, moved: Path, above: Path = []): Path {
  const children = [...group.children]
  const inner = children.find(
    ([key, node]) =>
      node.kind === 'group' && name.startsWith(`${key}.`) && !startsWith([...above, key], moved),
  )
  if (inner) {
    const [key, node] = inner
    return pathFor(node as Group, name.slice(key.length + 1), moved, [...above, key])
  }
  const wasFlatHere =
    moved.length === above.length + 1 && startsWith(moved, above) && moved.at(-1)!.includes('.')
  const isFlat = wasFlatHere || children.filter(([key]) => key.includes('.')).length > children.length / 2
  return [...above, ...(isFlat ? [name] : name.split('.'))]
}

function refuseBadName(base: ReviewedLanguage, { to }: Move, dir: string): void {
  const refuse = (message: string): Error => invalidKey(dir, to.join('.'), message, 'Choose another name.')
  if (to.some((key) => !key.trim())) throw refuse('A part of the name is empty.')
  if (to.length > MAX_DEPTH) throw refuse(`Groups would be nested over ${MAX_DEPTH} deep.`)
  if (to.some((key, at) => key === '$' || isReservedKey(key, !at))) throw refuse('The name is reserved.')
  if (isInList(wholeTree(base), to)) throw refuse('The name is in a list, whose items have no names.')
}

/** A translation's forgotten key counts too, or its text would start to show for the renamed message. */
function refuseTaken(language: ReviewedLanguage, base: ReviewedLanguage, moves: Move[]): void {
  const tree = wholeTree(language)
  const stays = (path: Path): boolean => !moves.some(({ from }) => startsWith(path, from))
  for (const { to } of moves) {
    const taken = to
      .map((_, at) => to.slice(0, at + 1))
      .find((path) => {
        const node = stays(path) ? nodeAt(tree, path) : undefined
        return node && (path.length === to.length || (node.kind !== 'group' && node.kind !== 'none'))
      })
    if (!taken) continue
    const { file = language.catalogs.get(splitPath(base, taken).namespace)!.file, line } = nodeAt(
      tree,
      taken,
    )!
    const fix =
      language === base ? 'Choose another name.' : 'Remove it from this file, or choose another name.'
    throw invalidKey(file, taken.join('.'), 'The key exists already.', fix, line)
  }
}

/** A flat key and a nested one can have the same name, and `translate` would find only one of them. */
function refuseSameName(base: ReviewedLanguage, messages: Map<string, string>, dir: string): void {
  const names = messagesAt(wholeTree(base), []).map((path) => path.join('.'))
  const staying = new Set(names.filter((name) => !messages.has(name)))
  const taken = [...messages.values()].find((name) => staying.has(name))
  if (taken) throw invalidKey(dir, taken, 'The key exists already.', 'Choose another name.')
}

function refuseBadNamespace(name: string, dir: string): void {
  if (!/^[\p{L}\p{N}][\p{L}\p{N}_-]*(\/[\p{L}\p{N}][\p{L}\p{N}_-]*)*$/u.test(name)) {
    const message = 'A namespace can only become another namespace, whose name is that of its files.'
    throw invalidKey(dir, name, message, 'Use letters, digits, "-", "_" and "/".')
  }
  const taken = findFiles(dir).find(({ namespace }) => namespace === name)
  if (taken) throw invalidKey(taken.file, name, 'The namespace exists already.', 'Choose another name.')
}

/** Works out where everything goes. It throws if the old name is not there, or the new one cannot be used. */
export function renamingOf(languages: ReviewedLanguage[], from: string, to: string, dir: string): Renaming {
  const base = languages[0]!
  const paths = locateKey(base, from, dir)
  if (from === to) throw invalidKey(dir, to, 'The new name is the same as the old.', 'Choose another name.')
  if (paths[0]!.join('.') !== from && isWithin(from, to)) {
    throw invalidKey(dir, to, 'Other keys start with this name already.', 'Rename the keys one by one.')
  }
  const isNamespace = paths.some((path) => !splitPath(base, path).keys.length)
  if (isNamespace) refuseBadNamespace(to, dir)

  const newName = (path: Path): string => to + path.join('.').slice(from.length)
  const tree = wholeTree(base)
  const moves = paths.map((path) => ({ from: path, to: pathFor(tree, newName(path), path) }))
  const moved = languages.map(wholeTree).flatMap((tree) => paths.flatMap((path) => messagesAt(tree, path)))
  const messages = new Map(moved.map((path) => [path.join('.'), newName(path)]))

  for (const move of moves) refuseBadName(base, move, dir)
  for (const language of languages) refuseTaken(language, base, moves)
  refuseSameName(base, messages, dir)
  return { from, to, moves, messages, isNamespace }
}

import type jsonc from 'jsonc-parser'
import MagicString from 'magic-string'
import { editJson } from '../../catalogs/edit-json.js'
import { endOf, parseSyntax } from '../../catalogs/json-syntax.js'
import { emptyGroup, type Group, type Node } from '../../catalogs/tree.js'
import type { Path } from '../locate-key.js'
import type { Move } from '../renaming.js'
import { commentsOf, cutItems, indentAt, itemAt, reindent, type Cut, type Item } from './cut-items.js'

interface JsonItem extends Item {
  keyEnd: number
  items?: JsonItem[]
}

/** A property as it was written, so that it keeps its description, its spelling and its comments when it moves. */
export interface Lifted {
  /** The colon and the value. */
  rest: string
  indent: string
  comments: string[]
}

function itemsOf({ type, children = [] }: jsonc.Node): JsonItem[] {
  if (type !== 'object') return []
  return children.map((property) => {
    const [key, value] = property.children as [jsonc.Node, jsonc.Node]
    const span = { start: property.offset, end: endOf(property) }
    return { ...span, key: key.value, keyEnd: endOf(key), items: itemsOf(value) }
  })
}

/** Gives keys another name where they stand. */
export function renameJsonKeys(text: string, moves: Move[]): string {
  const items = itemsOf(parseSyntax(text))
  const edited = new MagicString(text)
  for (const { from, to } of moves) {
    const { start, keyEnd } = itemAt(items, from)!
    edited.update(start, keyEnd, JSON.stringify(to.at(-1)))
  }
  return edited.toString()
}

export function liftJsonKeys(text: string, paths: Path[]): Lifted[] {
  const items = itemsOf(parseSyntax(text))
  return paths.map((path) => {
    const item = itemAt(items, path)!
    const { comments } = commentsOf(text, item)
    return { rest: text.slice(item.keyEnd, item.end), indent: indentAt(text, item.start), comments }
  })
}

export function cutJsonKeys(text: string, cut: Cut): string {
  const edited = new MagicString(text)
  cutItems(edited, itemsOf(parseSyntax(text)), cut)
  return edited.toString().replace(/^(\s*)\{\s*\}/, '$1{}')
}

function withKey(group: Group, [key, ...rest]: Path): Group {
  const inner = group.children.get(key!)
  const node: Node = rest.length
    ? withKey(inner?.kind === 'group' ? inner : emptyGroup(), rest)
    : { kind: 'icu', text: '' }
  return { ...group, children: new Map(group.children).set(key!, node) }
}

/** Adds properties at the end of their groups. `model` is the default language's catalog, for their order. */
export function placeJsonKeys(text: string, placed: [Path, Lifted][], model: Group): string {
  const paths = placed.map(([path]) => path)
  const withBlanks = editJson(text, paths.reduce(withKey, emptyGroup()), paths.reduce(withKey, model))
  const items = itemsOf(parseSyntax(withBlanks))
  const edited = new MagicString(withBlanks)
  const newline = /\r\n?|\n/.exec(withBlanks)?.[0] ?? '\n'
  for (const [path, { rest, indent, comments }] of placed) {
    const { start, keyEnd, end } = itemAt(items, path)!
    const newIndent = indentAt(withBlanks, start)
    edited.appendLeft(start, comments.map((comment) => comment + newline + newIndent).join(''))
    edited.update(keyEnd, end, reindent(rest, indent, newIndent))
  }
  return edited.toString()
}

import type { CallExpression, MemberExpression, Node, Span } from 'oxc-parser'
import { code, type Editor } from '../../app-code/edit/editor.js'
import { bare, isIdentifierName, staticText, writtenName } from '../../app-code/edit/expressions.js'
import type { Script } from '../../app-code/edit/script.js'
import { isScopeCall } from '../../app-code/lang-sources.js'
import type { Path } from '../locate-key.js'
import type { Move } from '../renaming.js'

/** The parts of a move's two paths that differ. Each has one key at least. */
function difference({ from, to }: Move): Move {
  let shared = 0
  while (shared < Math.min(from.length, to.length) - 1 && from[shared] === to[shared]) shared++
  return { from: from.slice(shared), to: to.slice(shared) }
}

/** The key that a member or a property reads, if it is written there and not held in a variable. */
function keyAt(node: Node): string | undefined {
  return node.type === 'MemberExpression' || node.type === 'Property' ? writtenName(node) : undefined
}

/** The `.key`, `?.key` or `[key]` of a member, and the space before it. */
export function accessorOf({ code }: Script, member: MemberExpression): Span & { space: number } {
  const between = /(?:\s*(?:\)|\/\/[^\r\n]*[\r\n]|\/\*[^]*?\*\/))*(\s*)/y
  between.lastIndex = member.object.end
  const [skipped, space] = between.exec(code)!
  return { start: member.object.end + skipped.length, end: member.end, space: space!.length }
}

/** The members that read the last keys of a path one after another, the innermost first, and what they start from. */
export function membersOf(last: Node, keys: Path): { members: MemberExpression[]; start: Node } {
  const members: MemberExpression[] = []
  let node = last
  while (node.type === 'MemberExpression' && members.length < keys.length) {
    if (keyAt(node) !== keys.at(-1 - members.length)) break
    members.unshift(node)
    node = bare(node.object)
  }
  return { members, start: node }
}

/** Has a row of members read `keys` in place of their own. */
export function replaceMembers(editor: Editor, [first, ...others]: MemberExpression[], keys: Path): void {
  const text = editor.style.members(keys)
  const optional = first!.optional && text ? `?.${text.replace(/^\./, '')}` : text
  const { start, end } = accessorOf(editor.source, first!)
  editor.replace({ start, end }, [optional])
  for (const member of others) {
    const { start, end, space } = accessorOf(editor.source, member)
    editor.replace({ start: start - space, end }, [])
  }
}

/** Writes a text between the quotes that a string has. */
export function quotedLike(source: Script, string: Node, text: string): string {
  const quote = source.code[string.start]!
  const escaped = JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll(quote, `\\${quote}`)
  return quote + (quote === '`' ? escaped.replaceAll('${', '\\${') : escaped) + quote
}

function rewriteScope(editor: Editor, call: CallExpression, members: MemberExpression[], to: Path): boolean {
  const scope = call.arguments[0] && bare(call.arguments[0])
  if (!scope || staticText(scope) === undefined || scope.type === 'BinaryExpression') return false
  // `useScope` takes a group, so it cannot give a message at the top.
  if (members.length && to.length === 1) return false
  editor.replace(scope, [quotedLike(editor.source, scope, to[0]!)])
  if (members.length) replaceMembers(editor, members, to.slice(1))
  else if (to.length > 1) editor.replace(call, code`${call}${editor.style.members(to.slice(1))}`)
  return true
}

function rewritePattern(editor: Editor, last: Node & { type: 'Property' }, { from, to }: Move): boolean {
  const { source, style } = editor
  let outer: Node = last
  for (const key of from.toReversed().slice(1)) {
    const pattern = source.parentOf(outer)
    outer = source.parentOf(pattern)
    if (pattern.type !== 'ObjectPattern' || pattern.properties.length > 1 || keyAt(outer) !== key)
      return false
  }
  // Taking another key out of an object would change what `...rest` gets.
  const { properties } = source.parentOf(outer) as Node & { type: 'ObjectPattern' }
  const isSameKey = from.length === 1 && to.length === 1
  if (!isSameKey && properties.some(({ type }) => type === 'RestElement')) return false

  const isShorthand = isIdentifierName(to.at(-1)!) && source.textOf(last.value) === to.at(-1)
  const opening = to.slice(0, -1).map((key) => `${style.key(key)}: { `)
  const key = isShorthand ? '' : `${style.key(to.at(-1)!)}: `
  editor.replace(outer, [...opening, key, last.value, ' }'.repeat(opening.length)])
  return true
}

/**
 * Rewrites the member, the pattern or the `useScope` that reads the last key of a move. It gives false, and changes
 * nothing, if the keys that must change are not all written at that place.
 */
export function rewritePath(editor: Editor, node: Node, move: Move): boolean {
  const { from, to } = difference(move)
  if (node.type === 'Property') {
    return keyAt(node) === from.at(-1) && rewritePattern(editor, node, { from, to })
  }
  const { members, start } = membersOf(node, from)
  if (members.length === from.length) {
    replaceMembers(editor, members, to)
    return true
  }
  const readsScope = isScopeCall(start, editor.source.syntax) && members.length === move.from.length - 1
  return readsScope && rewriteScope(editor, start as CallExpression, members, move.to)
}

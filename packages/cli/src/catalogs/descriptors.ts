import { emptyGroup, messagesOf, type Group, type Message, type Node } from './tree.js'

export const TEXT_FIELD = /^(defaultMessage|message)$/
const NOTE_FIELD = /^(description|id|meta|comment|context|placeholders|file|start|end|line|col)$/

/** FormatJS allows an object as a description. */
function describe(note: Node): string {
  if (note.kind !== 'group') return note.text
  return [...messagesOf(note)].map(([path, { text }]) => `${path.join('.')}: ${text}`).join('\n')
}

/** The message in an object that has the shape of FormatJS's `{ defaultMessage, description }`. */
export function messageIn(node: Node): Message | undefined {
  if (node.kind !== 'group') return undefined
  const message = node.children.get('defaultMessage') ?? node.children.get('message')
  if (!message || message.kind === 'group') return undefined
  const keys = [...node.children.keys()]
  if (!keys.every((key) => TEXT_FIELD.test(key) || NOTE_FIELD.test(key))) return undefined
  const note = node.children.get('description') ?? node.children.get('comment')
  return { ...message, line: node.line, description: note && describe(note) }
}

export function hasDefaultMessage(node: Node): boolean {
  if (node.kind !== 'group') return false
  return messageIn(node)
    ? node.children.has('defaultMessage')
    : [...node.children.values()].some(hasDefaultMessage)
}

/** `{ "message": "…" }` may as well be a group with one key, so the rest of the file decides. */
export function usesDescriptors(tree: Group): boolean {
  return [...tree.children].every(([key, node]) => key === '$' || messageIn(node)) || hasDefaultMessage(tree)
}

/** Replaces FormatJS's objects by their messages. Where `model` has the key, its shape decides. */
export function unwrapDescriptors(tree: Group, model?: Group, inherited?: boolean): Group {
  if (![...tree.children.values()].some(({ kind }) => kind === 'group')) return tree
  const byDefault = inherited ?? usesDescriptors(tree)
  const copy = emptyGroup(tree)
  for (const [key, node] of tree.children) {
    const known = model?.children.get(key)
    const message = (known ? known.kind !== 'group' : byDefault) ? messageIn(node) : undefined
    const inner = known?.kind === 'group' ? known : undefined
    copy.children.set(
      key,
      message ?? (node.kind === 'group' ? unwrapDescriptors(node, inner, byDefault) : node),
    )
  }
  return copy
}

import { basename } from 'node:path'
import { hasDefaultMessage, messageIn, unwrapDescriptors } from '../catalogs/descriptors.js'
import type { Catalog } from '../catalogs/read-catalogs.js'
import { emptyGroup, nodeAt, type Group, type Message, type Node } from '../catalogs/tree.js'

export function isChrome({ file, tree }: Catalog): boolean {
  if (basename(file) !== 'messages.json' || hasDefaultMessage(tree)) return false
  return [...tree.children.values()].filter(messageIn).length * 2 > tree.children.size
}

/** Chrome passes over any field that it does not know. */
function chromeMessage(entry: Node): Message | undefined {
  const fields = entry.kind === 'group' ? [...entry.children] : []
  const known = fields.filter(([name]) => name === 'message' || name === 'description')
  return messageIn({ kind: 'group', line: entry.line, children: new Map(known) })
}

/** What each `$NAME$` of a message stands for, by its name in lower case. */
function placeholdersIn(entry: Node | undefined): Map<string, string> {
  const group = nodeAt(entry, ['placeholders'])
  const contents = [...(group?.kind === 'group' ? group.children : [])].map(([name, node]) => {
    const content = nodeAt(node, ['content'])
    return [name.toLowerCase(), content && content.kind !== 'group' ? content.text : ''] as const
  })
  return new Map(contents)
}

/** Writes Chrome's `$WHO$` as `{{who}}`, and a `$1` that has no name as `{{arg1}}`. */
function fromChrome(text: string, placeholders: Map<string, string>): string {
  const substitute = (part: string): string =>
    part.replace(/\$(\$+)|\$([1-9])/g, (_, signs?: string, digit?: string) => {
      const [name] = [...placeholders].find(([, content]) => content === `$${digit}`) ?? []
      return signs ?? `{{${name ?? `arg${digit}`}}}`
    })
  return substitute(
    text.replace(/\$([\w@]+)\$/g, (written, name) => placeholders.get(name.toLowerCase()) ?? written),
  )
}

/** A catalog's tree, with each of Chrome's or FormatJS's objects as one message. `model` is the default language's. */
export function unwrapMessages(catalog: Catalog, model: Catalog): Group {
  const { tree } = catalog
  if (!isChrome(model)) {
    const shapes = hasDefaultMessage(model.tree) ? unwrapDescriptors(model.tree) : model.tree
    return unwrapDescriptors(tree, shapes, hasDefaultMessage(tree))
  }
  const copy = emptyGroup(tree)
  for (const [key, node] of tree.children) {
    const message = chromeMessage(node)
    const placeholders = new Map([...placeholdersIn(node), ...placeholdersIn(model.tree.children.get(key))])
    copy.children.set(key, message ? { ...message, text: fromChrome(message.text, placeholders) } : node)
  }
  return copy
}

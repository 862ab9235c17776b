import { listItems, type Node } from '../catalogs/tree.js'

export interface Layout {
  /** One step of indentation. */
  step: string
  /** What ends a line, or else what stands between items that share one. */
  newline: string
  colon: string
  /** Writes a message that has a description as FormatJS does. */
  withDescriptions?: boolean
  /** The field that holds a message's text, if it is to be an object such as `{ "message": "…" }`. */
  fieldFor(key: string): string | undefined
}

export function printProperty(key: string, node: Node, layout: Layout, indent: string): string {
  if (layout.withDescriptions && node.kind !== 'group' && node.description) {
    const fields = `"defaultMessage": ${printJson(node, layout)}, "description": ${JSON.stringify(node.description)}`
    return `${JSON.stringify(key)}${layout.colon}{ ${fields} }`
  }
  const field = node.kind === 'group' ? undefined : layout.fieldFor(key)
  const json = printJson(node, layout, indent)
  return `${JSON.stringify(key)}${layout.colon}${field ? `{ "${field}"${layout.colon}${json} }` : json}`
}

/** Not `JSON.stringify`, which would move keys that are numbers to the front. */
export function printJson(node: Node | undefined, layout: Layout, indent = ''): string {
  if (node?.kind !== 'group') return !node || node.kind === 'none' ? 'null' : JSON.stringify(node.text)
  const inner = indent + layout.step
  const lines = node.isList
    ? listItems([...node.children]).map((item) => printJson(item, layout, inner))
    : [...node.children].map(([key, child]) => printProperty(key, child, layout, inner))
  const body = lines.map((line) => layout.newline + inner + line).join(',')
  const end = body && layout.newline + indent
  return node.isList ? `[${body}${end}]` : `{${body}${end}}`
}

import type jsonc from 'jsonc-parser'
import MagicString from 'magic-string'
import { listItems, type Group, type Node } from './tree.js'
import { printJson, printProperty, type Layout } from '../exchange/print-json.js'
import { afterComments, commaAfter, endOf, indentOf, layoutOf, parseSyntax } from './json-syntax.js'

/** A container's items by key. Of a repeated key, the last counts. */
function itemsOf({ type, children = [] }: jsonc.Node): Map<string, jsonc.Node> {
  return new Map(children.map((item, at) => [type === 'array' ? `${at}` : item.children![0]!.value, item]))
}

function valueOf(item: jsonc.Node): jsonc.Node {
  return item.type === 'property' ? item.children![1]! : item
}

/** The text of `{ "message": "…" }` and its kin, under the name of its field. */
function textField(value: jsonc.Node | undefined): [string, jsonc.Node] | undefined {
  if (value?.type !== 'object') return undefined
  const items = itemsOf(value)
  const field = ['defaultMessage', 'message'].find((name) => items.has(name))
  return field ? [field, valueOf(items.get(field)!)] : undefined
}

/** The field that a file's messages have their text in, going by the first of them. */
function usualField(container: jsonc.Node, model: Group): string | undefined {
  for (const [key, item] of itemsOf(container)) {
    const [known, value] = [model.children.get(key), valueOf(item)]
    if (known?.kind === 'group' && value.children?.length) return usualField(value, known)
    if (known && known.kind !== 'group' && value.type !== 'null') return textField(value)?.[0]
  }
  return undefined
}

/**
 * Sets the messages of `changes` in JSON text, and leaves every other character as it is. A new key goes
 * after the one that it follows in `model`, the default language's catalog. `withDescriptions` writes a message
 * that has a description as FormatJS does, if the file has it as a plain string or not at all.
 */
export function editJson(text: string, changes: Group, model: Group, withDescriptions = false): string {
  const root = parseSyntax(text)
  const field = usualField(root, model)
  const fileLayout: Layout = {
    ...layoutOf(text, root),
    withDescriptions,
    fieldFor: (key) => (key === '$' ? undefined : field),
  }
  const oneLine: Layout = { ...fileLayout, step: '', newline: fileLayout.colon.endsWith(' ') ? ' ' : '' }
  const edited = new MagicString(text)

  /** `gap` goes before each item. With no `anchor`, they come first. */
  function insert(container: jsonc.Node, anchor: jsonc.Node | undefined, items: string[], gap: string): void {
    const added = items.map((item) => gap + item).join(',')
    const comma = anchor && commaAfter(text, anchor)
    if (!/[\r\n]/.test(gap)) {
      if (anchor) edited.appendRight(endOf(anchor), `,${added}`)
      else edited.appendLeft(container.children![0]!.offset, `${added.trimStart()},${gap}`)
    } else if (anchor && !comma) {
      edited.appendRight(endOf(anchor), ',').appendRight(afterComments(text, endOf(anchor)), added)
    } else {
      const end = container.children!.length ? ',' : ''
      edited.appendRight(afterComments(text, comma ?? container.offset + 1), added + end)
    }
  }

  function edit(container: jsonc.Node, group: Group, known: Group, outer: string, around: Layout): void {
    const { children = [], offset, type } = container
    const ownIndent = children.map((child) => indentOf(text, child)).find((indent) => indent !== undefined)
    const isEmpty = !children.length && !text.slice(offset + 1, endOf(container) - 1).trim()
    const layout = isEmpty ? around : children.length && ownIndent === undefined ? oneLine : fileLayout
    const indent = ownIndent ?? (layout === oneLine ? '' : outer + layout.step)
    const gap = layout.newline + indent
    if (isEmpty) {
      edited.update(offset, endOf(container), printJson(group, layout, outer))
      return
    }

    const items = itemsOf(container)
    const added = new Map<jsonc.Node | undefined, [string, Node][]>()
    let anchor: jsonc.Node | undefined
    for (const key of new Set(['$', ...known.children.keys()])) {
      const [item, node] = [items.get(key), group.children.get(key)]
      anchor = item ?? anchor
      if (!node) continue
      const value = item && valueOf(item)
      if (!value) {
        if (!added.has(anchor)) added.set(anchor, [])
        added.get(anchor)!.push([key, node])
      } else if (node.kind === 'group' && value.children) {
        edit(value, node, known.children.get(key) as Group, indent, layout)
      } else if (withDescriptions && item.type === 'property' && value.type === 'string') {
        edited.update(item.offset, endOf(item), printProperty(key, node, layout, indent))
      } else {
        const old = textField(value)?.[1] ?? value
        edited.update(old.offset, endOf(old), printJson(node, layout, indent))
      }
    }

    if (type === 'array') {
      const rest = listItems([...added.values()].flat()).slice(children.length)
      const lines = rest.map((node) => printJson(node, layout, indent))
      if (lines.length) insert(container, children.at(-1), lines, gap)
      return
    }
    for (const [after, nodes] of added) {
      const lines = nodes.map(([key, node]) => printProperty(key, node, layout, indent))
      insert(container, after, lines, gap)
    }
  }

  edit(root, changes, model, '', fileLayout)
  return edited.toString()
}

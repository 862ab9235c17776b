import type { ArrayExpression, Node, ObjectExpression } from 'oxc-parser'
import type { Editor } from './editor.js'

/** Adds an item at the end of an array or an object. It gets a line of its own if the last item has one. */
export function appendItem(editor: Editor, list: ArrayExpression | ObjectExpression, item: string): void {
  const { source, style } = editor
  const items: (Node | null)[] = list.type === 'ArrayExpression' ? list.elements : list.properties
  const last = items.findLast((one) => one !== null)
  if (!last) return editor.replace(list, list.type === 'ArrayExpression' ? [`[${item}]`] : [`{ ${item} }`])

  // Parentheses around the last item are no part of its span. A comment after it stays on its line.
  const after = /^((?:\s*\))*)(\s*,)?(?:[ \t]*\/\/.*)?/.exec(source.code.slice(last.end, list.end))!
  const [tail, parentheses = '', comma] = after
  const itemEnd = last.end + parentheses.length
  const lineEnd = last.end + tail.length
  const before = { start: list.start, end: itemEnd }
  if (!style.startsLine(last))
    return editor.replace(list, [before, `, ${item}`, { start: itemEnd, end: list.end }])
  editor.replace(list, [
    before,
    comma ? '' : ',',
    { start: itemEnd, end: lineEnd },
    `${style.breakAt(last)}${item}${comma ? ',' : ''}`,
    { start: lineEnd, end: list.end },
  ])
}

import type { Node } from 'oxc-parser'
import type { Editor } from '../app-code/edit/editor.js'

/** Removes an attribute, a member or an item of a list, with the space before it and the comma after it. */
export function removeItem(editor: Editor, item: Node): void {
  const { code, parsed } = editor.source
  const before = code.slice(0, item.start).trimEnd()
  // The line break after a comment must stay, and so the space after the item goes instead.
  const isAfterComment = parsed.comments.some(({ end }) => end >= before.length && end <= item.start)
  const takesSpaceAfter = isAfterComment || before.endsWith('(')
  const after = (takesSpaceAfter ? /^\s*,?\s*/ : /^(\s*,)?/).exec(code.slice(item.end, item.end + 200))![0]
  editor.replace(item, [])
  editor.replace({ start: takesSpaceAfter ? item.start : before.length, end: item.end + after.length }, [])
}

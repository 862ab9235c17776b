import type { JSXElement, Span } from 'oxc-parser'
import type { Code, Editor } from './editor.js'
import { contains } from './expressions.js'
import type { Script } from './script.js'

/** All that an element holds. Gives nothing if that starts or ends with text, whose spaces a wrap could change. */
export function childrenOf(source: Script, { children }: JSXElement): Span | undefined {
  const visible = children.filter((child) => source.textOf(child).trim())
  const [first, last] = [visible[0], visible.at(-1)]
  if (!first || !last || first.type === 'JSXText' || last.type === 'JSXText') return undefined
  return { start: first.start, end: last.end }
}

/** The closing tags for these opening tags, innermost first. */
export function closingTags(tags: string[]): string[] {
  return tags.map((tag) => `</${/[\w$.]+/.exec(tag)}>`).reverse()
}

/** The content with each line indented, except the lines inside a string. */
function indented(source: Script, content: Span, indent: string): Code {
  const code: Code = []
  let start = content.start
  for (const text of source.longTexts.filter((node) => contains(content, node))) {
    code.push({ start, end: text.start, indent }, text)
    start = text.end
  }
  return [...code, { start, end: content.end, indent }]
}

interface Wrapping {
  /** JSX that goes in front of the content. */
  sibling?: string
  /** The element that holds the content. Content that shares a line with it then gets lines of its own. */
  parent?: JSXElement
}

/** Puts JSX inside new elements, each given by its opening tag. */
export function wrapJsx(
  editor: Editor,
  content: Span,
  tags: string[],
  { sibling, parent }: Wrapping = {},
): void {
  const { source, style } = editor
  const opensParent = !!parent && style.startsLine(parent) && !style.startsLine(content)
  const hasLines = opensParent || style.startsLine(content)
  const first = opensParent ? 1 : 0
  const indent = (depth: number): string => (hasLines ? style.indent.repeat(first + depth) : '')
  const breakTo = (depth: number): string => (hasLines ? style.breakAt(content) + indent(depth) : '')
  editor.replace(content, [
    opensParent ? breakTo(0) : '',
    ...tags.map((tag, at) => tag + breakTo(at + 1)),
    sibling ? sibling + breakTo(tags.length) : '',
    ...indented(source, content, indent(tags.length)),
    ...closingTags(tags).map((tag, at) => breakTo(tags.length - 1 - at) + tag),
    opensParent ? style.breakAt(parent) : '',
  ])
}

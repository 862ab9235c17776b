import type { Comment, Node } from 'oxc-parser'
import type { Script } from '../../app-code/edit/script.js'
import { attributeText, elementName } from './elements.js'

const IGNORE = /^[\s*]*intl-state-ignore(?![\w-])/
const IGNORE_FILE = /^[\s*]*intl-state-ignore-file\b/

/** Elements that hold code, and those of other libraries that translate their own content. */
const HOLDS_NO_PROSE =
  /^(code|pre|kbd|samp|var|script|style|math|Code|CodeBlock|Pre|Kbd|Script|SyntaxHighlighter|Trans|FormattedMessage)$/

/** The offsets at which the code that a comment marks may start: after the comment, or on the line that it ends. */
function markedStarts({ code, parsed }: Script, comment: Comment): number[] {
  const lineStart = code.lastIndexOf('\n', comment.start) + 1
  const before = code.slice(lineStart, comment.start)
  if (comment.type === 'Line' && before.trim()) return Array.from(before, (_, at) => lineStart + at)
  const gap = /[\s}]*/y
  const skip = (from: number): number => {
    gap.lastIndex = from
    const next = from + gap.exec(code)![0].length
    const other = code[next] === '/' && parsed.comments.find(({ start }) => start === next)
    return other ? skip(other.end) : next
  }
  return [skip(comment.end)]
}

/** An avatar shows a person's initials in place of a picture, as in `<AvatarFallback>AB</AvatarFallback>`. */
function isInitials(node: Node, parent: Node): boolean {
  return (
    node.type === 'JSXText' &&
    /^\s*\p{Lu}{2}\s*$/u.test(node.value) &&
    /Avatar(Fallback)?$/.test(elementName(parent))
  )
}

/** Whether an element says by itself if its content is translated. */
function saysTranslate(node: Node): boolean | undefined {
  if (node.type !== 'JSXElement') return undefined
  const stated = attributeText(node, 'translate')
  if (stated) return stated !== 'no'
  const isMarked = /(^|\s)notranslate(\s|$)/.test(attributeText(node, 'className') ?? '')
  return isMarked || HOLDS_NO_PROSE.test(elementName(node)) ? false : undefined
}

/** The nodes whose text is not for translation: code, initials, `translate="no"`, and what a comment marks. */
export function nodesLeftAlone(source: Script): Set<Node> {
  const { comments, program } = source.parsed
  if (comments.some(({ value }) => IGNORE_FILE.test(value))) return new Set(source.syntax.nodes)
  const starts = new Set(
    comments.filter(({ value }) => IGNORE.test(value)).flatMap((comment) => markedStarts(source, comment)),
  )
  const startOf = (node: Node): number =>
    node.type === 'JSXText' ? node.end - source.textOf(node).trimStart().length : node.start

  const alone = new Set<Node>()
  // A parent is listed before its children.
  for (const node of source.syntax.nodes) {
    const isMarked = starts.size > 0 && node !== program && starts.has(startOf(node))
    const parent = source.parentOf(node)
    const isTranslated = saysTranslate(node) ?? !alone.has(parent)
    if (isMarked || !isTranslated || isInitials(node, parent)) alone.add(node)
  }
  return alone
}

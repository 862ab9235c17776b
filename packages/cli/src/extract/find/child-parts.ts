import type { JSXElement, Node } from 'oxc-parser'
import type { Script } from '../../app-code/edit/script.js'
import { allParts, wordsOf, type Part } from '../sentence.js'
import { elementName, isComponent, isJsx } from './elements.js'
import { hasWords } from './has-words.js'
import { shownText } from './jsx-text.js'
import { expressionParts } from './string-parts.js'

const INLINE =
  /^(a|abbr|b|bdi|bdo|br|cite|code|data|del|dfn|em|i|ins|kbd|mark|q|s|samp|small|span|strong|sub|sup|time|tspan|u|var|wbr)$/
const SOMETIMES_INLINE = /^(button|img|input|label|output|select|svg|[a-z]+-.*)$/

/** Whether HTML says that an element stands in a line of text. Only its place can say that of a component. */
export function flowOf(node: Node): 'inline' | 'block' | 'either' {
  if (node.type !== 'JSXElement' || isComponent(node)) return 'either'
  if (SOMETIMES_INLINE.test(elementName(node))) return 'either'
  const holdsBlock = node.children.some((child) => flowOf(child) === 'block')
  return INLINE.test(elementName(node)) && !holdsBlock ? 'inline' : 'block'
}

function elementPart(source: Script, node: JSXElement, alone: Set<Node>): Part {
  const whole: Part = { kind: 'element', node }
  if (elementName(node) === 'br') return { kind: 'tag', node, parts: [] }
  if (
    elementName(node) === 'select' ||
    node.children.some((child) => child.type === 'JSXText' && alone.has(child))
  )
    return whole
  // A component may look at its children, as one with `asChild` does, and `rich` would give it a fragment.
  if (flowOf(node) !== 'inline' && node.children.some(isJsx)) return whole
  const parts = node.children.flatMap((child) => childParts(source, child, alone))
  // A plural's ending is no word, but the sentence around it must be listed with it.
  const hasText = hasWords(wordsOf(parts)) || allParts(parts).some(({ kind }) => kind === 'plural')
  return hasText ? { kind: 'tag', node, parts } : whole
}

/** One child of an element, as parts of a sentence. A comment has none, and nor has space that JSX drops. */
export function childParts(source: Script, child: Node, alone: Set<Node>): Part[] {
  if (child.type === 'JSXText') {
    const text = shownText(source.textOf(child))
    return text ? [{ kind: 'text', text }] : []
  }
  if (child.type === 'JSXSpreadChild') return [{ kind: 'value', node: child.expression, isInString: false }]
  if (child.type === 'JSXElement' && !alone.has(child)) return [elementPart(source, child, alone)]
  if (child.type !== 'JSXExpressionContainer') return [{ kind: 'element', node: child }]
  const { expression } = child
  if (expression.type === 'JSXEmptyExpression') return []
  if (alone.has(expression)) return [{ kind: 'value', node: expression, isInString: false }]
  return expressionParts(source, expression)
}

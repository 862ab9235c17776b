import type { JSXElement, Node } from 'oxc-parser'
import { writtenName, staticText, bare } from '../../../app-code/edit/expressions.js'

/** The tags that `<Trans>` renders by itself. */
export const BASIC_TAGS = /^(br|strong|i|p)$/

/** JSX text as it reaches React: lines are trimmed where they meet, and blank ones dropped. */
function jsxText(text: string): string {
  const lines = text.split(/[ \t]*(?:\r\n?|\n)[ \t]*/)
  return lines.filter(Boolean).join(' ')
}

/** The children that React gets, which is what the number of a tag counts. */
export function childrenOf({ children }: JSXElement): Node[] {
  return children
    .map(bare)
    .filter(
      (child) => child.type !== 'JSXEmptyExpression' && (child.type !== 'JSXText' || jsxText(child.value)),
    )
}

/** The objects among the children, such as `{{ name }}`, which pass values. */
export function objectsIn(element: JSXElement): Node[] {
  return childrenOf(element).flatMap((child) => {
    if (child.type === 'JSXElement') return objectsIn(child)
    return child.type === 'ObjectExpression' ? [child] : []
  })
}

function textOf(child: Node, index: number): string | undefined {
  if (child.type === 'JSXText') return jsxText(child.value)
  if (child.type === 'ObjectExpression') {
    return child.properties.length === 1 ? `{{${writtenName(child.properties[0])}}}` : undefined
  }
  if (child.type !== 'JSXElement') return staticText(child)
  const { name, attributes } = child.openingElement
  const basic = name.type === 'JSXIdentifier' && BASIC_TAGS.test(name.name) && !attributes.length && name.name
  const content = keyFromChildren(child)
  if (content === undefined) return undefined
  return basic && !content ? `<${basic}/>` : `<${basic || index}>${content}</${basic || index}>`
}

/** The key of a `<Trans>` that has no `i18nKey`, unless a child is known only at run time. */
export function keyFromChildren(element: JSXElement): string | undefined {
  const texts = childrenOf(element).map(textOf)
  return texts.includes(undefined) ? undefined : texts.join('')
}

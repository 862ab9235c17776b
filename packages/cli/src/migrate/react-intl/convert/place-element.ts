import type { JSXElement, Node } from 'oxc-parser'
import { code, type Code } from '../../../app-code/edit/editor.js'
import { contains } from '../../../app-code/edit/expressions.js'
import type { Script } from '../../../app-code/edit/script.js'
import { Left } from '../../left.js'
import { fieldsOf, textIn } from '../fields.js'
import type { Rewrite } from '../react-intl-app.js'

/** The element or fragment that has the node's value as a child, maybe through `? :` and `&&`. */
export function shownIn(source: Script, node: Node): Node | undefined {
  const outer = source.wrapped(node)
  const parent = source.parentOf(outer)
  if (parent.type === 'JSXElement' || parent.type === 'JSXFragment') return parent
  const isResult =
    (parent.type === 'ConditionalExpression' && parent.test !== outer) ||
    (parent.type === 'LogicalExpression' && parent.right === outer)
  return isResult ? shownIn(source, parent) : undefined
}

export function childrenOf(source: Script, { children }: JSXElement): Node[] {
  return children.filter((child) => source.textOf(child).trim())
}

/** The tag that react-intl put around an element's text. */
export function tagOf({ source, app }: Rewrite, element: JSXElement): string | undefined {
  const given = fieldsOf(source, element).named.get('tagName')
  const tag = given ? textIn(source, given) : app.settings.textTag
  if (tag instanceof Left) throw tag
  if (given && !/^[a-z][\w-]*$/.test(tag ?? ''))
    throw new Left('Its tagName is not a plain tag.', 'Write that element around it, and run migrate again.')
  return tag
}

/** Puts a text or an element in the place of one of react-intl's elements. What was an element as a value stays one. */
export function placeElement(
  rewrite: Rewrite,
  element: JSXElement,
  result: Code,
  { tag, isElement }: { tag?: string; isElement: boolean },
): void {
  const { source, editor, imports } = rewrite
  const keyValue = fieldsOf(source, element).named.get('key')
  const key = element.openingElement.attributes.find((attribute) => keyValue && contains(attribute, keyValue))
  const name = tag ?? (key ? imports.use('react', 'Fragment') : '')
  const needsBraces = /^JSX(Element|Fragment|Attribute)$/.test(source.parentOf(element).type)
  if (name || !(isElement || shownIn(source, element)))
    editor.replace(element, code`<${name}${key ? [' ', key] : []}>{${result}`, `}</${name}>`)
  else if (needsBraces) editor.replace(element, code`{${result}`, '}')
  else editor.replace(element, result)
}

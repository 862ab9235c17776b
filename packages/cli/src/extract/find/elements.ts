import type { JSXElement, Node } from 'oxc-parser'
import { staticText } from '../../app-code/edit/expressions.js'

/** The last word of an element's or an attribute's name: `Item` for `<Menu.Item>`. */
export function jsxName(name: Node): string {
  if (name.type === 'JSXMemberExpression') return name.property.name
  if (name.type === 'JSXNamespacedName') return `${name.namespace.name}:${name.name.name}`
  return name.type === 'JSXIdentifier' ? name.name : ''
}

/** Empty for anything but an element. */
export function elementName(node: Node): string {
  return node.type === 'JSXElement' ? jsxName(node.openingElement.name) : ''
}

export function isComponent(element: JSXElement): boolean {
  return !/^[a-z]/.test(elementName(element))
}

export function isJsx({ type }: Node): boolean {
  return type === 'JSXElement' || type === 'JSXFragment'
}

export function attributeOf({ openingElement }: JSXElement, name: string): Node | undefined {
  return openingElement.attributes.find((one) => one.type === 'JSXAttribute' && jsxName(one.name) === name)
}

/** The value of an attribute, if it is a fixed string. */
export function attributeText(element: JSXElement, name: string): string | undefined {
  const attribute = attributeOf(element, name)
  return attribute?.type === 'JSXAttribute' ? staticText(attribute.value) : undefined
}

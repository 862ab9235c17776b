import type { Element, Node } from '@xmldom/xmldom'

export function isElement(node: Node): node is Element {
  return node.nodeType === node.ELEMENT_NODE
}

/** The children that have one of these names, whatever their prefix. */
export function childrenOf(parent: Element | undefined, ...names: string[]): Element[] {
  const children = [...(parent?.childNodes ?? [])].filter(isElement)
  return children.filter(({ localName }) => names.includes(localName!))
}

/** An attribute's value, whatever its prefix. Each file chooses its own prefix for a tool's attributes. */
export function attributeOf(element: Element | undefined, name: string): string | undefined {
  return [...(element?.attributes ?? [])].find(({ localName }) => localName === name)?.value || undefined
}

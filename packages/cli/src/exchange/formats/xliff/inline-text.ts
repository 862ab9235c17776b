import type { Element, Node } from '@xmldom/xmldom'
import { MAX_DEPTH } from '../../../limits.js'
import type { Reason } from '../format.js'
import { isElement } from './elements.js'

/** What an element within a text stands for, given the text inside it. It gives nothing if the file does not say. */
export type Inline = (element: Element, inner: string) => string | undefined

export interface Content {
  text: string
  /** Set when the text holds an element that stands for nothing known. */
  fault?: Reason
}

function keepsSpace(node: Node | null): boolean {
  if (!node || !isElement(node)) return false
  const space = node.getAttribute('xml:space')
  return space ? space === 'preserve' : keepsSpace(node.parentNode)
}

/** Text on lines of its own was put there by a formatter, unless the file says that its spaces count. */
function unformatted(text: string, element: Element): string {
  if (!/^\n[^]*\n[ \t]*$/.test(text) || keepsSpace(element)) return text
  const lines = text.split('\n').flatMap((line) => line.trim() || [])
  return lines.join(' ')
}

function unknownElement(name: string): Reason {
  return {
    message: `Its target holds the XML element <${name}>, which stands for no text here.`,
    fix: 'Write arguments and tags as text, as in the source: {name}, &lt;b&gt;.',
  }
}

/** Reads a source or a target. `isDeleted` tells the tracked deletions, which are no part of the text. */
export function contentOf(
  element: Element | undefined,
  inline: Inline,
  isDeleted?: (element: Element) => boolean,
): Content {
  let fault: Reason | undefined

  function textOf(node: Node, depth: number): string {
    if (node.nodeType === node.TEXT_NODE || node.nodeType === node.CDATA_SECTION_NODE) return node.nodeValue!
    if (!isElement(node) || isDeleted?.(node)) return ''
    const text = depth < MAX_DEPTH ? inline(node, textWithin(node, depth + 1)) : undefined
    if (text !== undefined) return text
    fault = unknownElement(node.tagName)
    return `<${node.tagName}>`
  }

  function textWithin(parent: Element, depth: number): string {
    return [...parent.childNodes].map((node) => textOf(node, depth)).join('')
  }

  const text = element ? unformatted(textWithin(element, 0), element) : ''
  return { text, fault }
}

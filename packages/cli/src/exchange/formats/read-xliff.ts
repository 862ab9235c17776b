import type { Element, Node } from '@xmldom/xmldom'
import { invalidFile } from '../../catalog-error.js'
import { MAX_DEPTH } from '../../limits.js'
import type { Entry } from './format.js'
import { readXml } from './read-xml.js'

/** A tool's marks around text, and the elements in which it protects code such as `{name}`. */
const HOLDS_TEXT = /^(mrk|ph|bpt|ept|it|sub)$/
const UNFINISHED = /^(new|needs-.*)$/
const GUESSED = /^(fuzzy-match|mt-suggestion|tm-suggestion|rejected-.*)$/

function isElement(node: Node): node is Element {
  return node.nodeType === node.ELEMENT_NODE
}

function childrenOf(parent: Element, name: string): Element[] {
  return [...parent.childNodes].filter(isElement).filter(({ localName }) => localName === name)
}

/** `unknown` gathers the elements that stand for text which the file does not have. */
function textOf(parent: Element, unknown: string[], depth = 0): string {
  const pieces = [...parent.childNodes].map((node) => {
    if (node.nodeType === node.TEXT_NODE || node.nodeType === node.CDATA_SECTION_NODE) return node.nodeValue
    if (!isElement(node)) return ''
    const isText = HOLDS_TEXT.test(node.localName!) && depth < MAX_DEPTH
    const text = (isText && textOf(node, unknown, depth + 1)) || node.getAttribute('equiv-text')
    if (text || (isText && node.localName === 'mrk')) return text
    unknown.push(node.tagName)
    return `<${node.tagName}>`
  })
  return pieces.join('')
}

function keepsSpace(node: Node | null): boolean {
  if (!node || !isElement(node)) return false
  const space = node.getAttribute('xml:space')
  return space ? space === 'preserve' : keepsSpace(node.parentNode)
}

/** Text on lines of its own was put there by a formatter, unless the file says that its spaces count. */
function contentOf(element: Element | undefined, unknown: string[] = []): string {
  const text = element ? textOf(element, unknown) : ''
  if (!/^\n[^]*\n[ \t]*$/.test(text) || keepsSpace(element!)) return text
  return text
    .split('\n')
    .flatMap((line) => line.trim() || [])
    .join(' ')
}

function toEntry(unit: Element, language: string | undefined): Entry {
  const [[source], [target]] = [childrenOf(unit, 'source'), childrenOf(unit, 'target')]
  const unknown: string[] = []
  const text = contentOf(target, unknown)
  const [state, qualifier] = [target?.getAttribute('state'), target?.getAttribute('state-qualifier')]
  const id = unit.getAttribute('resname') || unit.getAttribute('id')
  // Where an id is a serial number or a hash, only the source says which message it is.
  const isSerial = !unit.hasAttribute('resname') && /^(\d+|[\da-f]{16,})$/.test(id ?? '')
  return {
    path: id && !isSerial ? [id] : undefined,
    source: source && contentOf(source),
    text,
    line: unit.lineNumber,
    isFuzzy: state ? UNFINISHED.test(state) : GUESSED.test(qualifier ?? ''),
    language,
    fault: unknown.length
      ? {
          message: `Its target holds the XML element <${unknown[0]}>, which stands for no text here.`,
          fix: 'Write arguments and tags as text, as in the source: {name}, &lt;b&gt;.',
        }
      : undefined,
  }
}

export function readXliff(file: string): Entry[] {
  const root = readXml(file)
  const version = root.getAttribute('version') ?? '1.2'
  if (root.localName !== 'xliff' || !version.startsWith('1')) {
    const found = root.localName === 'xliff' ? `XLIFF ${version}` : `XML with the root <${root.tagName}>`
    throw invalidFile(file, `It is ${found}, which is not read.`, 'Have the tool save it as XLIFF 1.2.')
  }

  function unitsIn(parent: Element, depth = 0): Element[] {
    if (depth > MAX_DEPTH) {
      throw invalidFile(file, `Groups are nested over ${MAX_DEPTH} deep.`, 'Flatten them.', parent.lineNumber)
    }
    return [...parent.childNodes].filter(isElement).flatMap((child) => {
      if (child.localName === 'trans-unit') return child
      return child.localName === 'body' || child.localName === 'group' ? unitsIn(child, depth + 1) : []
    })
  }

  return childrenOf(root, 'file').flatMap((part) =>
    unitsIn(part).map((unit) => toEntry(unit, part.getAttribute('target-language') || undefined)),
  )
}

import type { Element } from '@xmldom/xmldom'
import type { Entry } from '../format.js'
import { attributeOf, childrenOf, isElement } from './elements.js'
import { contentOf, type Content } from './inline-text.js'
import { reviewSegments, type Piece } from './segments.js'
import { unitPath } from './unit-path.js'

/** The elements in which a tool protects code such as `{name}`. */
const HOLDS_CODE = /^(ph|bpt|ept|it|sub)$/
const UNFINISHED = /^(new|needs-.*|x-.*reject.*)$/i
const GUESSED = /^(fuzzy-match|mt-suggestion|tm-suggestion)$/
const UNFINISHED_IN_TRADOS = /^(Draft|Rejected.*)$/
const UNFINISHED_IN_MEMOQ = /^(NotStarted|(Pre|Machine)Translated|AssembledFromFragments|.*Edited|Rejected)$/

function inline(element: Element, inner: string): string | undefined {
  if (element.localName === 'mrk') return inner
  return (HOLDS_CODE.test(element.localName!) && inner) || attributeOf(element, 'equiv-text')
}

/** Trados and memoQ keep the words that a reviser has struck out. */
function isDeleted(element: Element): boolean {
  const type = element.getAttribute('mtype') ?? ''
  return /^x-sdl-(feedback-)?deleted$/.test(type) || attributeOf(element, 'tctype') === 'del'
}

function read(element: Element | undefined): Content {
  return contentOf(element, inline, isDeleted)
}

function piecesOf(element: Element | undefined): Piece[] {
  return [...(element?.childNodes ?? [])].map((node, at) => {
    if (!isElement(node)) return { text: node.nodeType === node.COMMENT_NODE ? '' : (node.nodeValue ?? '') }
    const isSegment = node.getAttribute('mtype') === 'seg'
    return { text: read(node).text, segment: isSegment ? node.getAttribute('mid') || `${at}` : undefined }
  })
}

function isUnfinished(unit: Element, target: Element | undefined): boolean {
  const [state, qualifier = ''] = [attributeOf(target, 'state'), attributeOf(target, 'state-qualifier')]
  const tradosSegments = childrenOf(childrenOf(unit, 'seg-defs')[0], 'seg')
  return (
    qualifier.startsWith('rejected-') ||
    // A translator may have confirmed what began as a guess, and the state then says so.
    (state ? UNFINISHED.test(state) : GUESSED.test(qualifier)) ||
    tradosSegments.some((segment) => UNFINISHED_IN_TRADOS.test(attributeOf(segment, 'conf') ?? '')) ||
    UNFINISHED_IN_MEMOQ.test(attributeOf(unit, 'status') ?? '')
  )
}

/** Reads a `<trans-unit>` of XLIFF 1. */
export function readUnit1(unit: Element): Entry {
  const [[source], [target]] = [childrenOf(unit, 'source'), childrenOf(unit, 'target')]
  const [segmented = source] = childrenOf(unit, 'seg-source')
  const notes = childrenOf(unit, 'note').map((note) => note.textContent)
  return {
    ...read(target),
    ...reviewSegments(piecesOf(segmented), piecesOf(target)),
    path: unitPath(unit.getAttribute('resname'), unit.getAttribute('id')),
    source: source && read(source).text,
    notes: notes.join('\n'),
    isFuzzy: isUnfinished(unit, target),
    textLanguage: attributeOf(target, 'lang'),
  }
}

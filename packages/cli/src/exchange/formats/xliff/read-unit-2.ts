import type { Element } from '@xmldom/xmldom'
import type { Entry } from '../format.js'
import { attributeOf, childrenOf } from './elements.js'
import { contentOf, type Content, type Inline } from './inline-text.js'
import { reviewSegments, type Piece } from './segments.js'
import { unitPath } from './unit-path.js'

/** `<cp>` stands for a character that XML cannot hold. */
function characterOf(element: Element): string | undefined {
  const code = Number(`0x${element.getAttribute('hex')}`)
  return element.localName === 'cp' && code <= 0x10ffff ? String.fromCodePoint(code) : undefined
}

/** A unit lists the code behind its placeholders, such as `{name}`, apart from its text. */
function inlineOf(unit: Element): Inline {
  const listed = childrenOf(childrenOf(unit, 'originalData')[0], 'data')
  const data = new Map(listed.map((one) => [one.getAttribute('id'), contentOf(one, characterOf).text]))
  const codeOf = (element: Element, side = ''): string | undefined =>
    data.get(element.getAttribute(`dataRef${side}`)) ?? attributeOf(element, `equiv${side}`)

  return (element, inner) => {
    const name = element.localName!
    if (/^(mrk|sm|em)$/.test(name)) return inner
    if (/^(ph|sc|ec)$/.test(name)) return codeOf(element)
    if (name !== 'pc') return characterOf(element)
    const [start, end] = [codeOf(element, 'Start'), codeOf(element, 'End')]
    return start === undefined || end === undefined ? undefined : start + inner + end
  }
}

function joined(pieces: Piece[]): string {
  return pieces.map(({ text }) => text).join('')
}

/** Reads a `<unit>` of XLIFF 2, whose text is spread over segments and the `<ignorable>` parts between them. */
export function readUnit2(unit: Element): Entry {
  const inline = inlineOf(unit)
  const parts = childrenOf(unit, 'segment', 'ignorable').map((part, at) => {
    const [[source], [target]] = [childrenOf(part, 'source'), childrenOf(part, 'target')]
    const segment = part.localName === 'segment' ? `${at}` : undefined
    const pieceOf = (element?: Element): Piece & Content => ({ ...contentOf(element, inline), segment })
    return {
      source: pieceOf(source),
      // What stands between segments needs no target, and then stays as it is.
      target: pieceOf(target ?? (segment ? undefined : source)),
      order: Number(attributeOf(target, 'order') ?? at + 1),
      // `initial` is also the default, but many tools leave the state out of finished files.
      isFuzzy: part.getAttribute('state') === 'initial',
      language: attributeOf(target, 'lang'),
    }
  })
  const sources = parts.map(({ source }) => source)
  const targets = parts.toSorted((a, b) => a.order - b.order).map(({ target }) => target)
  const isBegun = targets.some(({ text, segment }) => segment && text.trim())
  const notes = childrenOf(childrenOf(unit, 'notes')[0], 'note').map((note) => note.textContent)
  return {
    ...reviewSegments(sources, targets),
    path: unitPath(unit.getAttribute('name'), unit.getAttribute('id')),
    source: joined(sources),
    text: isBegun ? joined(targets) : '',
    fault: targets.find(({ fault }) => fault)?.fault,
    notes: notes.join('\n'),
    isFuzzy: parts.some(({ isFuzzy }) => isFuzzy),
    textLanguage: parts.find(({ language }) => language)?.language,
  }
}

import { MAX_MESSAGE_LENGTH } from '../limits.js'
import { NotConvertible, type Conversion, type Piece } from './conversion.js'
import { convertReference } from './convert-reference.js'
import { convertVariable } from './convert-variable.js'

// Bounded, so that a text of nothing but openings is not searched to its end for each of them.
const REFERENCE = String.raw`\$t\((?<reference>(?:[^()"]|"[^"]{0,200}"){1,500})\)`
const VARIABLE = String.raw`\{\{(?<variable>.{1,500}?)\}\}`
const TAG = String.raw`<(?<end>/)?(?<tag>[a-zA-Z][\w.-]{0,100}|\d+)\s{0,9}(?<empty>/)?>`
const TOKEN = new RegExp([REFERENCE, VARIABLE, TAG].join('|'), 'g')
const VOID_TAG = /^(br|hr|wbr)$/

/** ICU tags must start with a letter, and those of `<Trans>` may be numbers. */
function tagName(tag: string, { note }: Conversion): string {
  if (!/^\d/.test(tag)) return tag
  note(`<${tag}> became <tag${tag}>.`, `Pass the element as "tag${tag}".`)
  return `tag${tag}`
}

/** Converts one i18next string. */
export function convertText(text: string, conversion: Conversion): Piece[] {
  if (text.length > MAX_MESSAGE_LENGTH && /[{<$]/.test(text)) {
    throw new NotConvertible(`The text is over ${MAX_MESSAGE_LENGTH} characters long.`)
  }
  const pieces: (Piece | Piece[])[] = []
  const open: { tag: string; at: number }[] = []
  let done = 0

  function addTag(written: string, tag: string, isEnd: boolean, isEmpty: boolean): void {
    if (isEmpty || (!isEnd && VOID_TAG.test(tag) && !text.includes(`</${tag}>`))) {
      const name = tagName(tag, conversion)
      conversion.note(`${written} became <${name}></${name}>.`, `Pass the element as "${name}".`)
      pieces.push({ icu: `<${name}></${name}>` })
      return
    }
    // A tag is text until its end is found.
    const at = pieces.push(written) - 1
    if (!isEnd) open.push({ tag, at })
    const depth = isEnd ? open.findLastIndex((start) => start.tag === tag) : -1
    if (depth < 0) return
    const name = tagName(tag, conversion)
    pieces[open.splice(depth)[0]!.at] = { icu: `<${name}>` }
    pieces[at] = { icu: `</${name}>` }
  }

  for (const { 0: written, index, groups } of text.matchAll(TOKEN)) {
    const { reference, variable, tag, end, empty } = groups!
    pieces.push(text.slice(done, index))
    done = index + written.length
    if (reference) pieces.push(convertReference(reference, conversion))
    else if (variable) pieces.push(convertVariable(variable, conversion))
    else addTag(written, tag!, !!end, !!empty && !end)
  }
  pieces.push(text.slice(done))

  for (const piece of pieces.filter((piece) => typeof piece === 'string')) {
    if (piece.includes('$t(')) throw new NotConvertible('A $t( has a format in it, or no end.')
    const markup = /<\/?\w[^<>]{0,200}>/.exec(piece)?.[0]
    if (markup) {
      conversion.note(
        `${markup} stays as text: it has attributes, or no partner.`,
        'If it is markup, write a plain pair of tags.',
      )
    }
  }
  return pieces.flat()
}

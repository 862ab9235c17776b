import type { Conversion, Piece } from './conversion.js'

const TAG = /<(?<end>\/)?(?<tag>[a-zA-Z][\w.-]{0,100}|\d+)\s{0,9}(?<empty>\/)?>/g
const VOID_TAG = /^(br|hr|wbr)$/

/** ICU tags must start with a letter, and those of `<Trans>` may be numbers. */
export function tagNameOf(tag: string): string {
  return /^\d/.test(tag) ? `tag${tag}` : tag
}

export function numberedTagsIn(texts: string[]): string[] {
  return texts.flatMap((text) => text.match(/(?<=<)\d+(?=\s{0,9}\/?>)/g) ?? [])
}

/** Turns the markup in the literal pieces into ICU tags, where it is a plain pair or an empty element. */
export function convertTags(given: Piece[], { note, passedTags }: Conversion): Piece[] {
  const pieces: Piece[] = []
  const open: { tag: string; at: number }[] = []
  const hasEnd = (tag: string): boolean =>
    given.some((piece) => typeof piece === 'string' && piece.includes(`</${tag}>`))

  function addTag(written: string, tag: string, isEnd: boolean, isEmpty: boolean): void {
    const name = tagNameOf(tag)
    if (name !== tag && passedTags && !passedTags.has(tag)) {
      note(
        `The default language has no <${tag}>, so only its content stays, as in <Trans>.`,
        'Check the tags.',
      )
      return
    }
    if (isEmpty || (!isEnd && VOID_TAG.test(tag) && !hasEnd(tag))) {
      note(`${written} became <${name}></${name}>.`, `Pass the element as "${name}".`, true)
      pieces.push({ icu: `<${name}></${name}>` })
      return
    }
    // A tag is text until its end is found.
    const at = pieces.push(written) - 1
    if (!isEnd) open.push({ tag, at })
    const depth = isEnd ? open.findLastIndex((start) => start.tag === tag) : -1
    if (depth < 0) return
    if (name !== tag) note(`<${tag}> became <${name}>.`, `Pass the element as "${name}".`, true)
    pieces[open.splice(depth)[0]!.at] = { icu: `<${name}>` }
    pieces[at] = { icu: `</${name}>` }
  }

  for (const piece of given) {
    if (typeof piece !== 'string') {
      pieces.push(piece)
      continue
    }
    let done = 0
    for (const { 0: written, index, groups } of piece.matchAll(TAG)) {
      pieces.push(piece.slice(done, index))
      done = index + written.length
      addTag(written, groups!.tag!, !!groups!.end, !!groups!.empty && !groups!.end)
    }
    pieces.push(piece.slice(done))
  }

  for (const piece of pieces) {
    const markup = typeof piece === 'string' && /<\/?\w[^<>]{0,200}>/.exec(piece)?.[0]
    if (markup) {
      note(
        `${markup} stays as text: it has attributes, or no partner.`,
        'If it is markup, write a plain pair of tags.',
      )
    }
  }
  return pieces
}

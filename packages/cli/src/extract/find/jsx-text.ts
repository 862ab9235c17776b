import { characterEntitiesHtml4 } from 'character-entities-html4'

// JSX knows the entities of HTML 4 and `&apos;`. It shows a newer one, such as `&check;`, as it is written.
const ENTITIES = new Map([...Object.entries(characterEntitiesHtml4), ['apos', "'"]])
const LINE_BREAK = /[\r\n\u2028\u2029]/
const SPACE_ENTITY = /^&(nbsp|ensp|emsp|thinsp|#160|#32);$/

export function decodeEntities(raw: string): string {
  return raw.replace(/&(?:#(\d+)|#x([\da-fA-F]+)|(\w+));/g, (written, decimal, hex, name) => {
    if (name) return ENTITIES.get(name) ?? written
    const point = decimal ? Number(decimal) : parseInt(hex, 16)
    return point <= 0x10ffff ? String.fromCodePoint(point) : written
  })
}

/** What text between JSX tags shows. Space beside a line break is dropped, and the lines are joined by one space. */
export function shownText(raw: string): string {
  const lines = raw.split(LINE_BREAK).map((line, at, { length }) => {
    const started = at === 0 ? line : line.trimStart()
    return at === length - 1 ? started : started.trimEnd()
  })
  return decodeEntities(lines.filter(Boolean).join(' '))
}

/** How many characters at one end of JSX text are space, which can stay in the code and out of the message. */
export function spaceAt(end: 'start' | 'end', raw: string): number {
  const tokens = raw.match(/&#?\w+;|[^]/g) ?? []
  if (end === 'end') tokens.reverse()
  const plain = raw.length - (end === 'start' ? raw.trimStart() : raw.trimEnd()).length
  const firstWord = tokens.findIndex((token) => token.trim() && !SPACE_ENTITY.test(token))
  const space = tokens.slice(0, firstWord).join('')
  // A line break between `&nbsp;` and a word shows as a space. Between `&nbsp;` and a call it would show nothing.
  return firstWord < 0 || LINE_BREAK.test(space.slice(plain)) ? plain : space.length
}

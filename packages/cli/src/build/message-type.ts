import { argumentsOf, type ArgumentKind } from '../check/message-arguments.js'
import type { Message } from '../catalogs/tree.js'

const ADMITTED: Record<ArgumentKind, string[]> = {
  text: ['string', 'number'],
  select: ['string', 'number', 'boolean'],
  number: ['number', 'bigint'],
  money: ['{ amount: number | bigint; currency: string }'],
  cardinal: ['number', 'bigint'],
  ordinal: ['number', 'bigint'],
  date: ['Date', 'number', 'string'],
  tag: ['Tag'],
}

/** U+2028 ends a line for TypeScript, even inside a string. */
export function quote(text: string): string {
  return JSON.stringify(text).replace(/[\u2028\u2029]/g, (end) => `\\u${end.charCodeAt(0).toString(16)}`)
}

function valueType(kinds: ArgumentKind[]): string {
  const types = ADMITTED[kinds[0]!].filter((type) => kinds.every((kind) => ADMITTED[kind].includes(type)))
  return types.join(' | ') || 'never'
}

export function messageType(message: Message): string {
  const all = argumentsOf(message)
  if (!all.length) return 'string'
  const fields = all.map(({ name, kinds, isOptional }) =>
    isOptional ? `${quote(name)}?: ${valueType(kinds)} | undefined` : `${quote(name)}: ${valueType(kinds)}`,
  )
  const values = all.every(({ isOptional }) => isOptional) ? 'values?' : 'values'
  return `(${values}: { ${fields.join('; ')} }) => string`
}

/** An editor reads a comment as Markdown, and TypeScript reads its `@` as a tag. Neither may act on a message. */
function commentLines(text: string): string[] {
  const escaped = text
    .trim()
    .replace(/[\\`*<[@~&]|(?<![a-z\d])_|_(?![a-z\d])|^[#>]|(?<=\*)\//gim, (sign) => `\\${sign}`)
  return escaped ? escaped.split(/\r\n|[\r\n\u2028\u2029]/) : []
}

/** The doc comment that an editor shows on hover: the message's text, and then its description. */
export function messageComment({ text, description = '' }: Message & { description?: string }): string[] {
  const paragraphs = [commentLines(text), commentLines(description)].filter(({ length }) => length)
  const lines = paragraphs.flatMap((paragraph, at) => (at ? ['', ...paragraph] : paragraph))
  if (lines.length < 2) return lines.map((line) => `/** ${line} */`)
  return ['/**', ...lines.map((line) => ` * ${line}`.trimEnd()), ' */']
}

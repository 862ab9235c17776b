import jsonc from 'jsonc-parser'
import type { Layout } from '../exchange/print-json.js'

const COMMENT = String.raw`//[^\r\n]*|/\*[^]*?\*/`

/** Parses text that has already been read as a catalog. */
export function parseSyntax(text: string): jsonc.Node {
  return jsonc.parseTree(text, [], { allowTrailingComma: true })!
}

export function endOf({ offset, length }: jsonc.Node): number {
  return offset + length
}

function skip(pattern: string, text: string, from: number): number {
  const skipped = new RegExp(`(?:${pattern})*`, 'y')
  skipped.lastIndex = from
  return from + skipped.exec(text)![0].length
}

/** Where the comma after an item ends, if it has one. */
export function commaAfter(text: string, item: jsonc.Node): number | undefined {
  const next = skip(String.raw`\s|${COMMENT}`, text, endOf(item))
  return text[next] === ',' ? next + 1 : undefined
}

/** Skips the comments on the rest of a line, which belong to what stands before them. */
export function afterComments(text: string, from: number): number {
  return skip(String.raw`[ \t]*(?:${COMMENT})|[ \t]+(?=[\r\n])`, text, from)
}

/** The indentation of a node, if it starts its line. */
export function indentOf(text: string, { offset }: jsonc.Node): string | undefined {
  let start = offset
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--
  return /[\r\n]/.test(text[start - 1] ?? '') ? text.slice(start, offset) : undefined
}

/** How a file indents, ends its lines and spaces its colons. */
export function layoutOf(text: string, root: jsonc.Node): Omit<Layout, 'fieldFor'> {
  const [key, value] = root.children?.[0]?.children ?? []
  const colon = key && value ? text.slice(endOf(key), value.offset) : ''
  const indents = (root.children ?? []).map((child) => indentOf(text, child))
  return {
    step: indents.find((indent) => indent !== undefined) ?? '  ',
    newline: /\r\n?|\n/.exec(text)?.[0] ?? '\n',
    colon: /^ ?: ?$/.test(colon) ? colon : ': ',
  }
}

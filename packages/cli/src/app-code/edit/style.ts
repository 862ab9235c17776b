import type { Node, Span } from 'oxc-parser'
import type { Code } from './editor.js'
import type { Script } from './script.js'
import { isIdentifierName } from './expressions.js'

/** Where a file has both tabs and spaces, most of its lines decide. */
function indentOf(code: string): string {
  const count = (pattern: RegExp): number => code.match(pattern)?.length ?? 0
  if (count(/^\t/gm) > count(/^ {2}/gm)) return '\t'
  return /^ {2,4}(?=[^\s*])/m.exec(code)?.[0] ?? '  '
}

/** Writes new code as the file writes its own: its quotes, semicolons, indentation and line ends. */
export class Style {
  readonly newline: string
  readonly semicolon: string
  /** One level of indentation. */
  readonly indent: string
  readonly #quote: string
  readonly #code: string

  constructor({ code, imports: [first] }: Script) {
    this.#code = code
    this.#quote = first ? code[first.source.start]! : "'"
    this.newline = /\r\n?|\n/.exec(code)?.[0] ?? '\n'
    this.semicolon = first && code[first.end - 1] === ';' ? ';' : ''
    this.indent = indentOf(code)
  }

  string(text: string): string {
    const json = JSON.stringify(text)
    return this.#quote === '"' || /['"]/.test(text) ? json : `'${json.slice(1, -1)}'`
  }

  /** A name as the key of an object literal. */
  key(name: string): string {
    return isIdentifierName(name) ? name : this.string(name)
  }

  /** What reads a path from an object, such as `.menu['sign-in']`. */
  members(path: string[]): string {
    const member = (key: string): string => {
      if (isIdentifierName(key)) return `.${key}`
      return /^(0|[1-9]\d{0,8})$/.test(key) ? `[${key}]` : `[${this.string(key)}]`
    }
    return path.map(member).join('')
  }

  #lineBefore({ start }: Span): string {
    return this.#code.slice(this.#code.lastIndexOf(this.newline.at(-1)!, start) + 1, start)
  }

  /** A line break, and the indentation of the line on which the node starts. */
  breakAt(node: Span): string {
    return this.newline + /^[ \t]*/.exec(this.#lineBefore(node))![0]
  }

  startsLine(node: Span): boolean {
    return !this.#lineBefore(node).trim()
  }

  /** Whether a line ends between the starts of two nodes. */
  areApart(first: Node, second: Node | null | undefined): boolean {
    return !!second && /[\r\n]/.test(this.#code.slice(first.start, second.start))
  }

  /** Items between brackets: on one line, or each on its own if `first`, the old first item, was below `old`. */
  list([open, close]: string, items: Code[], old: Node, first?: Node | null): Code {
    if (first && items.length && this.areApart(old, first)) {
      return [
        open!,
        ...items.flatMap((item) => [this.breakAt(first), ...item, ',']),
        this.breakAt(old),
        close!,
      ]
    }
    const space = open === '{' ? ' ' : ''
    return [open + space, ...items.flatMap((item, at) => (at ? [', ', ...item] : item)), space + close]
  }
}

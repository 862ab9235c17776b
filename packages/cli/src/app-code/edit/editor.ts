import MagicString from 'magic-string'
import type { Node, Span } from 'oxc-parser'
import { lineAt } from '../line-at.js'
import type { Script } from './script.js'
import { Style } from './style.js'
import { contains } from './expressions.js'

/** New text, and pieces of the old. A piece comes with the edits that are made inside it. */
export type Code = (string | Piece)[]

/** `indent` is added to each line but the first. */
type Piece = Span & { indent?: string }

/** Builds `Code` from a template, whose holes hold text, nodes or more `Code`. */
export function code(texts: TemplateStringsArray, ...holes: (string | Node | Code)[]): Code {
  return texts.flatMap((text, at): Code => {
    const hole = holes[at] ?? []
    if (Array.isArray(hole)) return [text, ...hole]
    // A node's range leaves out its parentheses, which these two cannot do without.
    const needsParentheses = typeof hole !== 'string' && /^(Sequence|Yield)Expression$/.test(hole.type)
    return needsParentheses ? [text, '(', hole, ')'] : [text, hole]
  })
}

const ABOUT_NEXT_LINE = /^\s*(\S+-next-line|@ts-expect-error|(@ts|prettier|biome|intl-state)-ignore)(?![\w-])/

interface Edit extends Span {
  code: Code
  /** Follows the comments that the edit would lose. */
  closing: string
}

/** Collects edits in any order, one inside another too. No comment is lost. */
export class Editor {
  readonly style: Style
  readonly source: Script
  readonly #edits = new Map<Span, Edit[]>()
  readonly #removed = new Set<Node>()
  readonly #linesBefore = new Map<Node, string[]>()

  constructor(source: Script) {
    this.source = source
    this.style = new Style(source)
  }

  replace(node: Span, code: Code, closing = ''): void {
    const earlier = this.#edits.get(node) ?? []
    this.#edits.set(node, [...earlier, { start: node.start, end: node.end, code, closing }])
  }

  removeStatement(statement: Node): void {
    this.#removed.add(statement)
  }

  insertBefore(statement: Node, line: string): void {
    this.#linesBefore.set(statement, [...(this.#linesBefore.get(statement) ?? []), line])
  }

  /** Adds a line below a statement and its comment, or above the statement if other code shares its line. */
  insertAfter(statement: Node, line: string): void {
    const rest = /[ \t]*(\/\/.*)?$/my
    rest.lastIndex = statement.end
    if (!rest.test(this.source.code)) return this.insertBefore(statement, line)
    const whole = { start: statement.start, end: rest.lastIndex }
    this.replace(whole, [whole, this.style.breakAt(statement), line])
  }

  /** Whether the node is still in the file after the edits so far. */
  keeps(node: Node): boolean {
    const holds = ({ code }: Edit): boolean =>
      code.some((part) => typeof part !== 'string' && contains(part, node))
    return [node, ...this.source.ancestorsOf(node)].every(
      (outer) => !this.#removed.has(outer) && (this.#edits.get(outer) ?? []).every(holds),
    )
  }

  /** A statement that stands alone on its lines takes them along. */
  #linesOf({ start, end }: Span): Span {
    const { code } = this.source
    const before = /(?<=^|[\r\n])[ \t]*$/.exec(code.slice(Math.max(0, start - 200), start))?.[0]
    const after = /^[ \t]*(\r\n?|\n)/.exec(code.slice(end, end + 200))?.[0]
    if (before === undefined || !after) return { start, end }
    return { start: start - before.length, end: end + after.length }
  }

  /** Where code has no semicolons, one that stands before the next statement on its line must stay. */
  #withoutGuard({ start, end }: Span): Span {
    const { code } = this.source
    const isFollowed = !this.style.semicolon && /^[ \t]*[^\s/]/.test(code.slice(end, end + 200))
    if (!isFollowed || code[end - 1] !== ';') return { start, end }
    return { start, end: start + code.slice(start, end - 1).trimEnd().length }
  }

  /** Where a statement starts, with the comments right above it that would otherwise apply to a line put before it. */
  #startWithComments(statement: Node): number {
    const { code, parsed } = this.source
    let { start } = statement
    for (const comment of parsed.comments.filter(({ end }) => end <= statement.start).reverse()) {
      const isRightAbove = /^[ \t]*(\r\n?|\n)[ \t]*$/.test(code.slice(comment.end, start))
      if (!isRightAbove || !this.style.startsLine(comment) || !ABOUT_NEXT_LINE.test(comment.value)) break
      start = comment.start
    }
    return start
  }

  #statementEdit(statement: Node): Edit {
    const isKept = !this.#removed.has(statement)
    const lines: Code = [...(this.#linesBefore.get(statement) ?? [])]
    if (!lines.length) return { ...this.#linesOf(this.#withoutGuard(statement)), code: [], closing: '' }
    const code = lines.flatMap((line, at) => (at ? [this.style.breakAt(statement), line] : [line]))
    if (!isKept) return { ...this.#withoutGuard(statement), code, closing: '' }
    const { start, end } = { start: this.#startWithComments(statement), end: statement.end }
    const wouldJoin = !this.style.semicolon && /[([`+/<-]/.test(this.source.code[statement.start]!)
    return {
      start,
      end,
      code: [
        ...code,
        this.style.breakAt(statement),
        { start, end: statement.start },
        wouldJoin ? ';' : '',
        statement,
      ],
      closing: '',
    }
  }

  #lostComments(edit: Edit): string {
    const kept = edit.code.filter((part) => typeof part !== 'string')
    return this.source.parsed.comments
      .filter((comment) => contains(edit, comment) && !kept.some((part) => contains(part, comment)))
      .map(({ value }) => ` /* ${value.trim().replaceAll('*/', '* /')} */`)
      .join('')
  }

  #apply(text: MagicString): string {
    const { longTexts } = this.source
    const read = ({ start, end, indent }: Piece): string => {
      const piece = start < end ? text.slice(start, end) : ''
      if (!indent || longTexts.some((node) => contains({ start, end }, node))) return piece
      return piece.replace(/[\r\n](?![\r\n])/g, `$&${indent}`)
    }
    const statements = [...new Set([...this.#removed, ...this.#linesBefore.keys()])]
    const edits = [...[...this.#edits.values()].flat(), ...statements.map((one) => this.#statementEdit(one))]
    // The innermost first, so that each piece is read with its own edits made.
    for (const edit of edits.sort((a, b) => a.end - a.start - (b.end - b.start))) {
      const parts = edit.code.map((part) => (typeof part === 'string' ? part : read(part)))
      text.overwrite(edit.start, edit.end, parts.join('') + this.#lostComments(edit) + edit.closing)
    }
    return text.toString()
  }

  print(): string {
    return this.#apply(new MagicString(this.source.code))
  }

  /** The new code with a source map to the old, as a bundler's plugin returns them. */
  printWithMap(): { code: string; map: string } {
    const text = new MagicString(this.source.code)
    return { code: this.#apply(text), map: text.generateMap({ hires: 'boundary' }).toString() }
  }

  /** The lines on which these nodes start once the edits are made. */
  newLinesOf(nodes: Span[]): number[] {
    const text = new MagicString(this.source.code)
    const markOf = ({ start }: Span): string => `\0${start};`
    for (const node of nodes) text.prependRight(node.start, markOf(node))
    const marked = this.#apply(text)
    return nodes.map((node) => lineAt(marked, marked.indexOf(markOf(node))))
  }
}

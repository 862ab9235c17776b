import { isUtf8 } from 'node:buffer'
import { readFileSync } from 'node:fs'
import MagicString from 'magic-string'
import type { Node, Span } from 'oxc-parser'
import { parseCode, type ParsedCode } from '../app-code/parse-code.js'
import { syntaxOf, type Syntax } from '../app-code/syntax.js'

type NodeOf<Type extends Node['type']> = Extract<Node, { type: Type }>

/** One of the app's scripts. Edits only add text, in the file's own quotes, indentation and line endings. */
export class SourceFile {
  readonly path: string
  readonly code: string
  readonly syntax: Syntax
  readonly #edited: MagicString

  private constructor(path: string, code: string, parsed: ParsedCode) {
    this.path = path
    this.code = code
    this.syntax = syntaxOf(parsed)
    this.#edited = new MagicString(code)
  }

  /** Gives nothing for a file that could not be written back as it was, or that does not parse. */
  static async read(path: string): Promise<SourceFile | undefined> {
    const bytes = readFileSync(path)
    return isUtf8(bytes) ? SourceFile.parse(path, bytes.toString()) : undefined
  }

  static async parse(path: string, code: string): Promise<SourceFile | undefined> {
    const parsed = await parseCode(path, code)
    return parsed.errors.length ? undefined : new SourceFile(path, code, parsed)
  }

  get result(): string {
    return this.#edited.toString()
  }

  /** One level of indentation. Where a file has both tabs and spaces, most of its lines decide. */
  get step(): string {
    const count = (pattern: RegExp): number => this.code.match(pattern)?.length ?? 0
    if (count(/^\t/gm) > count(/^ {2}/gm)) return '\t'
    return /^ {2,4}(?=[^\s*])/m.exec(this.code)?.[0] ?? '  '
  }

  get quote(): string {
    const last = this.all('ImportDeclaration').at(-1)
    return last ? this.code[last.source.start]! : "'"
  }

  get semicolon(): string {
    const last = this.all('ImportDeclaration').at(-1)
    return last && this.code[last.end - 1] === ';' ? ';' : ''
  }

  all<Type extends Node['type']>(type: Type): NodeOf<Type>[] {
    return this.syntax.nodes.filter((node): node is NodeOf<Type> => node.type === type)
  }

  /** The name in this file of something that it imports. */
  localName(name: string, from: RegExp): string | undefined {
    const declarations = this.all('ImportDeclaration').filter(({ source }) => from.test(source.value))
    return declarations
      .flatMap(({ specifiers }) => specifiers)
      .find((specifier) => specifier.type === 'ImportSpecifier' && this.textOf(specifier.imported) === name)
      ?.local.name
  }

  /** Whether the file has any of these names already, so that importing one might change its meaning. */
  uses(...names: string[]): boolean {
    return [...this.all('Identifier'), ...this.all('JSXIdentifier')].some(({ name }) => names.includes(name))
  }

  textOf({ start, end }: Span): string {
    return this.code.slice(start, end)
  }

  /** The indentation before a node, if the node is the first on its line. */
  indentOf({ start }: Span): string | undefined {
    const before = this.code.slice(this.code.lastIndexOf('\n', start - 1) + 1, start)
    return before.trim() ? undefined : before
  }

  insert(at: number, text: string): void {
    this.#edited.appendLeft(at, this.code.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text)
  }

  /** Adds `import <clause> from '<from>'` below the last import. */
  addImport(clause: string, from: string): void {
    const last = this.all('ImportDeclaration').at(-1)
    const line = `import ${clause} from ${this.quote}${from}${this.quote}${this.semicolon}`
    if (!last) return this.insert(this.all('Program')[0]!.body[0]!.start, `${line}\n\n`)
    // A comment on the same line belongs to that import.
    const comment = /^[ \t]*\/\/.*/.exec(this.code.slice(last.end))?.[0] ?? ''
    this.insert(last.end + comment.length, `\n${line}`)
  }

  /** Adds an item at the end of an array or an object. */
  append(list: Span, items: (Span | null)[], item: string): void {
    const last = items.at(-1)
    if (!last) return this.insert(list.start + 1, this.code[list.start] === '{' ? ` ${item} ` : item)
    const indent = this.indentOf(last)
    // Parentheses around the last item are no part of its span.
    const [tail, closing, comma] = /^((?:\s*\))*)(\s*,)?(?:[ \t]*\/\/.*)?/.exec(this.code.slice(last.end))!
    const end = last.end + closing!.length
    if (indent === undefined) return this.insert(end, `, ${item}`)
    if (!comma) this.insert(end, ',')
    this.insert(last.end + tail.length, `\n${indent}${item}${comma ? ',' : ''}`)
  }

  /** Puts JSX inside elements, each given by its opening tag, and after the sibling `before`. */
  wrap(content: Span, tags: string[], before?: string): void {
    const closers = tags.map((tag) => `</${/\w+/.exec(tag)}>`).reverse()
    const openers = before ? [...tags, before] : tags
    const indent = this.indentOf(content)
    const lineAt = (depth: number): string =>
      indent === undefined ? '' : `\n${indent}${this.step.repeat(depth)}`
    this.insert(content.start, openers.map((tag, at) => tag + lineAt(Math.min(at + 1, tags.length))).join(''))

    // More space would change a string that spans lines.
    const strings = [...this.all('TemplateLiteral'), ...this.all('Literal')]
    for (const { index } of indent === undefined ? [] : this.textOf(content).matchAll(/\n(?![\r\n])/g)) {
      const at = content.start + index + 1
      if (!strings.some(({ start, end }) => start < at && at < end))
        this.insert(at, this.step.repeat(tags.length))
    }
    this.insert(content.end, closers.map((tag, at) => lineAt(tags.length - 1 - at) + tag).join(''))
  }
}

import type { ImportDeclaration, Node, Span } from 'oxc-parser'
import { constantValue } from '../key-text.js'
import { lineAt } from '../line-at.js'
import type { ParsedCode } from '../parse-code.js'
import { syntaxOf, type Syntax } from '../syntax.js'
import { bare, contains, isFunction, isTransparent, writtenName, type FunctionNode } from './expressions.js'

/** One of the app's files, as it was read, and what a rewrite asks about it. */
export class Script {
  readonly file: string
  readonly code: string
  readonly parsed: ParsedCode
  readonly syntax: Syntax
  readonly #children = new Map<Node, Node[]>()

  constructor(file: string, code: string, parsed: ParsedCode) {
    this.file = file
    this.code = code
    this.parsed = parsed
    this.syntax = syntaxOf(parsed)
    for (const node of this.syntax.nodes) {
      this.#children.set(node, [])
      this.#children.get(this.parentOf(node))?.push(node)
    }
  }

  get imports(): ImportDeclaration[] {
    return this.parsed.program.body.filter((node) => node.type === 'ImportDeclaration')
  }

  /** The strings and templates that span lines, in order. Indenting those lines would change their value. */
  get longTexts(): Node[] {
    return [...this.all('TemplateElement'), ...this.all('Literal')]
      .filter((node) => /[\r\n]/.test(this.textOf(node)))
      .sort((a, b) => a.start - b.start)
  }

  all<Type extends Node['type']>(type: Type): (Node & { type: Type })[] {
    return this.syntax.nodes.filter((node): node is Node & { type: Type } => node.type === type)
  }

  textOf({ start, end }: Span): string {
    return this.code.slice(start, end)
  }

  parentOf(node: Node): Node {
    return this.syntax.parentOf(node)
  }

  /** The nearest first. */
  ancestorsOf(node: Node): Node[] {
    const ancestors: Node[] = []
    for (let at = this.parentOf(node); at; at = this.parentOf(at)) ancestors.push(at)
    return ancestors
  }

  /** The node and all that is in it. */
  nodesIn(root: Node): Node[] {
    const nodes = [root]
    for (const node of nodes) for (const child of this.#children.get(node)!) nodes.push(child)
    return nodes
  }

  functionAround(node: Node): FunctionNode | undefined {
    let at = this.parentOf(node)
    while (at && !isFunction(at)) at = this.parentOf(at)
    return at
  }

  /** What a function returns: one expression for each `return` that has a value. */
  resultsOf(owner: FunctionNode): Node[] {
    if (owner.body && owner.body.type !== 'BlockStatement') return [owner.body]
    return this.all('ReturnStatement')
      .filter((statement) => this.functionAround(statement) === owner)
      .flatMap(({ argument }) => argument ?? [])
  }

  /** The node with the casts and the like that stand around it. */
  wrapped(node: Node): Node {
    const parent = this.parentOf(node)
    return isTransparent(parent) && parent.expression === node ? this.wrapped(parent) : node
  }

  lineOf({ start }: Node): number {
    return lineAt(this.code, start)
  }

  /** What declares the variable that an identifier names: a declarator, an import's specifier and so on. */
  declarationOf(identifier: Node): Node | undefined {
    const [name] = this.syntax.variableOf(identifier)?.declarations ?? []
    return name && this.parentOf(name)
  }

  /** The module and the name that an identifier is imported by. A namespace has no name. */
  importOf(identifier: Node): { from: string; name?: string } | undefined {
    const specifier = this.declarationOf(identifier)
    const declaration = specifier && this.parentOf(specifier)
    if (declaration?.type !== 'ImportDeclaration') return undefined
    return { from: declaration.source.value, name: writtenName(specifier) }
  }

  /** Every read of the variable that an identifier names. */
  usesOf(identifier: Node): Node[] {
    const reads = this.syntax.variableOf(identifier)?.reads ?? []
    return reads.filter((use) => this.parentOf(use).type !== 'JSXClosingElement')
  }

  /** What an expression stands for, through the constants that are declared above it. */
  valueOf(wrapped: Node): Node {
    const node = bare(wrapped)
    const value = constantValue(node, this.syntax)
    return value && value.end <= node.start ? this.valueOf(value) : node
  }

  /** Whether the expression can be dropped or repeated with no other effect. */
  isPure(root: Node, isHarmless?: (node: Node) => boolean): boolean {
    const effect = /^(Call|New|Await|Yield|Assignment|Update|TaggedTemplate|Import)Expression$/
    return this.nodesIn(root).every((node) => !effect.test(node.type) || !!isHarmless?.(node))
  }

  /** The names that a new variable of this function, or of the whole file, must not have. */
  namesIn(node: Node): Set<string> {
    const inside = this.parsed.scopes().scopes.filter(({ block }) => contains(node, block as never))
    return new Set(
      inside.flatMap(({ variables, through }) => [
        ...variables.map(({ name }) => name),
        ...through.map(({ identifier }) => identifier.name),
      ]),
    )
  }

  /** How many variables have this name in a function, or in the whole file. */
  countVariables(name: string, node: Node = this.parsed.program): number {
    const { scopes } = this.parsed.scopes()
    return scopes.filter(({ block, set }) => set.has(name) && contains(node, block as never)).length
  }
}

import type { Node } from 'oxc-parser'
import type { ParsedCode } from './parse-code.js'

/** A variable, as the places that declare, read and write it. */
export interface Variable {
  declarations: Node[]
  reads: Node[]
  /** It gets a value in one place at most. */
  isConstant: boolean
  /** Other modules may read it too. */
  isTopLevel: boolean
}

/** A file's nodes, with the way up from each and the way from a name to its variable. */
export interface Syntax {
  nodes: Node[]
  parentOf(node: Node): Node
  variableOf(identifier: Node): Variable | undefined
}

const WRAPPERS = new Set([
  'AwaitExpression',
  'ChainExpression',
  'TSAsExpression',
  'TSInstantiationExpression',
  'TSNonNullExpression',
  'TSSatisfiesExpression',
  'TSTypeAssertion',
])

/** Whether a node has the value of the one expression in it. */
export function isWrapper(node: Node): boolean {
  return WRAPPERS.has(node.type)
}

export function unwrap(node: Node): Node {
  if (!isWrapper(node)) return node
  return unwrap(node.type === 'AwaitExpression' ? node.argument : (node as { expression: Node }).expression)
}

function variablesOf(parsed: ParsedCode): Map<object, Variable> {
  const variables = new Map<object, Variable>()
  for (const scope of parsed.scopes().scopes) {
    for (const { identifiers, references } of scope.variables) {
      const variable: Variable = {
        declarations: identifiers as unknown as Node[],
        reads: references.flatMap((use) => (use.isRead() ? (use.identifier as unknown as Node) : [])),
        isConstant: references.filter((use) => use.isWrite()).length <= 1,
        isTopLevel: scope.type === 'module',
      }
      for (const identifier of identifiers) variables.set(identifier, variable)
      for (const { identifier } of references) variables.set(identifier, variable)
    }
  }
  return variables
}

export function syntaxOf(parsed: ParsedCode): Syntax {
  const parents = new Map<Node, Node>()
  const nodes: Node[] = [parsed.program]
  // The list grows as it is read. Recursion would overflow on a long chain of operators.
  for (const node of nodes) {
    for (const value of Object.values(node)) {
      for (const child of Array.isArray(value) ? value : [value]) {
        if (typeof child?.type !== 'string') continue
        parents.set(child, node)
        nodes.push(child)
      }
    }
  }
  let variables: Map<object, Variable> | undefined
  return {
    nodes,
    parentOf: (node) => parents.get(node)!,
    variableOf: (identifier) => (variables ??= variablesOf(parsed)).get(identifier),
  }
}

/** The name by which a function is known: an import's own, a method's, and without a bundler's `$1`. */
export function nameOf(expression: Node, syntax: Syntax): string | undefined {
  const node = unwrap(expression)
  if (node.type === 'MemberExpression') return node.computed ? undefined : node.property.name
  if (node.type !== 'Identifier') return undefined
  const [declaration] = syntax.variableOf(node)?.declarations ?? []
  const holder = declaration && syntax.parentOf(declaration)
  const isRenamed = holder?.type === 'ImportSpecifier' && holder.imported.type === 'Identifier'
  return (isRenamed ? (holder.imported as typeof node).name : node.name).replace(/\$\d+$/, '')
}

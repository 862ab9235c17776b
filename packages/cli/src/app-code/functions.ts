import type { Node } from 'oxc-parser'
import { nameOf, type Syntax } from './syntax.js'

/** The innermost function that holds a node. */
export function functionAround(node: Node, syntax: Syntax): Node | undefined {
  let around: Node | undefined = syntax.parentOf(node)
  while (around && !('params' in around)) around = syntax.parentOf(around)
  return around
}

/** The name of the variable or the property that an expression is stored in. */
export function storedAs(node: Node, syntax: Syntax): string | undefined {
  const holder = syntax.parentOf(node)
  if (holder.type === 'VariableDeclarator' && holder.init === node) return nameOf(holder.id, syntax)
  if (holder.type === 'AssignmentExpression' && holder.right === node) return nameOf(holder.left, syntax)
  return 'key' in holder && 'value' in holder && holder.value === node
    ? nameOf(holder.key, syntax)
    : undefined
}

/** The name by which other code calls a function. */
export function functionName(definition: Node, syntax: Syntax): string | undefined {
  const ownName = 'id' in definition && definition.id ? nameOf(definition.id, syntax) : undefined
  return storedAs(definition, syntax) ?? ownName
}

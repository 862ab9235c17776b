import type { Node } from 'oxc-parser'
import { bare, isFunction, writtenName } from '../../app-code/edit/expressions.js'
import type { Script } from '../../app-code/edit/script.js'

export interface Unwrapped {
  /** A function, a class, or the object that `createReactClass` is given. */
  component: Node
  /** The names that lead to it. */
  names: Node[]
  /** The functions that wrap it. */
  wrappers: Node[]
}

/** Finds the component inside `withTheme(observer(View))`, if this file defines it. */
export function unwrapComponent(source: Script, expression: Node): Unwrapped | undefined {
  const names: Node[] = []
  const wrappers: Node[] = []
  let node: Node | null | undefined = expression
  while (node) {
    node = bare(node)
    if (isFunction(node) || node.type === 'ClassDeclaration' || node.type === 'ClassExpression') {
      return { component: node, names, wrappers }
    }
    if (node.type === 'CallExpression') {
      const first: Node | undefined = node.arguments[0]
      const isClass = /^create(React)?Class$/.test(writtenName(node.callee) ?? '')
      if (isClass)
        return first?.type === 'ObjectExpression' ? { component: first, names, wrappers } : undefined
      wrappers.push(node.callee.type === 'CallExpression' ? node.callee.callee : node.callee)
      node = first
    } else if (node.type === 'Identifier' && source.syntax.variableOf(node)?.isConstant) {
      if (names.some((name) => writtenName(name) === writtenName(node!))) return undefined
      names.push(node)
      const declaration = source.declarationOf(node)
      const isItsName =
        declaration && 'id' in declaration && writtenName(declaration.id ?? undefined) === node.name
      node = !isItsName
        ? undefined
        : declaration.type === 'VariableDeclarator'
          ? declaration.init
          : declaration
    } else return undefined
  }
  return undefined
}

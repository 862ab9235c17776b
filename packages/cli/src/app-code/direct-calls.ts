import type { Node } from 'oxc-parser'
import { constantValue } from './key-text.js'
import type { Syntax } from './syntax.js'

type Member = Extract<Node, { type: 'MemberExpression' }>

/** A message that is read straight from `useLang()`, and then called or given to a function. */
export interface DirectCall {
  path: string[]
  /** Where the path is written: `.kettle.hot` of `lang.kettle.hot()`. */
  start: number
  end: number
  /** A node for each step of the path. */
  members: Node[]
}

/** A bundler adds a number to a name that two modules of a chunk have. */
export const HOOK_NAME = /^useLang(\$\d+)?$/

function isHookCall(node: Node | undefined, syntax: Syntax): boolean {
  if (node?.type !== 'CallExpression' || node.callee.type !== 'Identifier') return false
  return HOOK_NAME.test(node.callee.name) && (syntax.variableOf(node.callee)?.isTopLevel ?? true)
}

function isHookResult(node: Node, syntax: Syntax): boolean {
  if (node.type !== 'Identifier') return isHookCall(node, syntax)
  // `var` may declare a parameter again, which has another value until then.
  const isDeclaredOnce = syntax.variableOf(node)?.declarations.length === 1
  return isDeclaredOnce && isHookCall(constantValue(node, syntax), syntax)
}

function keyOf({ computed, property }: Member): string | undefined {
  if (!computed) return property.type === 'Identifier' ? property.name : undefined
  return property.type === 'Literal' && typeof property.value === 'string' ? property.value : undefined
}

function directCallAt(outer: Member): (DirectCall & { object: Node }) | undefined {
  const path: string[] = []
  const members: Node[] = []
  let object: Node = outer
  while (object.type === 'MemberExpression') {
    const key = keyOf(object)
    if (key === undefined || object.optional) return undefined
    path.unshift(key)
    members.push(object)
    object = object.object
  }
  // Otherwise a parenthesis opens before the path, and closes inside it.
  return object.start === outer.start
    ? { path, start: object.end, end: outer.end, members, object }
    : undefined
}

/**
 * Finds where a bundler's output reads a message by its whole path from `useLang()`, or from a variable that
 * only ever holds its result. Whether that hook is the library's is for the caller to know.
 */
export function findDirectCalls(syntax: Syntax, isMessage: (path: string[]) => boolean): DirectCall[] {
  return syntax.nodes.flatMap((node) => {
    if (node.type !== 'MemberExpression' || syntax.parentOf(node).type !== 'CallExpression') return []
    const call = directCallAt(node)
    return call && isMessage(call.path) && isHookResult(call.object, syntax) ? call : []
  })
}

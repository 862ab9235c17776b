import type { Node } from 'oxc-parser'
import type { Editor } from '../../app-code/edit/editor.js'
import { contains, isFunction, writtenName, type FunctionNode } from '../../app-code/edit/expressions.js'
import type { Script } from '../../app-code/edit/script.js'

function isServerAction({ body }: { body: Node | Node[] | null }): boolean {
  const statements = Array.isArray(body) ? body : body?.type === 'BlockStatement' ? body.body : []
  return statements.some((statement) => 'directive' in statement && statement.directive === 'use server')
}

function callsHooks(source: Script, fn: FunctionNode): boolean {
  return source
    .nodesIn(fn)
    .some((node) => node.type === 'CallExpression' && /^use([A-Z]|$)/.test(writtenName(node.callee) ?? ''))
}

/** The function that can await `getLang()` for a node. `component` is the one around it that is not async yet. */
export function awaiterOf(source: Script, node: Node, component?: FunctionNode): FunctionNode | undefined {
  const functions = source.ancestorsOf(node).filter(isFunction)
  // An action is given what it closes over through the browser, and `lang` cannot travel.
  if ([source.parsed.program, ...functions].some(isServerAction)) return undefined
  const outermost = functions.at(-1)
  if (outermost?.async) return outermost.body && contains(outermost.body, node) ? outermost : undefined
  const isWrapped = component && source.parentOf(source.wrapped(component)).type === 'CallExpression'
  return component && !isWrapped && !callsHooks(source, component) ? component : undefined
}

export function makeAsync(editor: Editor, fn: FunctionNode): void {
  if (fn.async) return
  const first = { start: fn.start, end: fn.start + 1 }
  editor.replace(first, ['async ', first])
  const type = fn.returnType?.typeAnnotation
  if (type) editor.replace(type, ['Promise<', type, '>'])
}

import type { Node } from 'oxc-parser'
import type { Script } from '../../app-code/edit/script.js'
import { contains, isFunction, writtenName, type FunctionNode } from '../../app-code/edit/expressions.js'

const HOOK = /^use[A-Z0-9]/

/** The identifier that a function goes by, through `memo(…)` and its like. */
function identifierOf(source: Script, node: Node): Node | undefined {
  if (isFunction(node) && node.id) return node.id
  const parent = source.parentOf(source.wrapped(node))
  if (parent.type === 'VariableDeclarator') return parent.id
  const isWrapped =
    parent.type === 'CallExpression' && /^(memo|forwardRef|observer)$/.test(writtenName(parent.callee) ?? '')
  return isWrapped ? identifierOf(source, parent) : undefined
}

/** Whether a component renders `LangProvider`, so that its own hooks have none above them. */
export function rendersProvider(source: Script, fn: FunctionNode): boolean {
  return source.imports
    .flatMap(({ specifiers }) => specifiers.filter((one) => writtenName(one) === 'LangProvider'))
    .some(({ local }) => source.usesOf(local).some((use) => source.functionAround(use) === fn))
}

/** Whether a function may call hooks: it does already, or it is a component that this file never calls. */
function takesHooks(source: Script, fn: FunctionNode): boolean {
  if (fn.async || fn.generator || !fn.body || rendersProvider(source, fn)) return false
  const own = source.nodesIn(fn.body).filter((node) => source.functionAround(node) === fn)
  if (own.some((node) => node.type === 'CallExpression' && HOOK.test(writtenName(node.callee) ?? '')))
    return true
  const identifier = identifierOf(source, fn)
  if (!identifier || !/^[A-Z].*[a-z]/.test(writtenName(identifier) ?? '')) return false
  const isCalled = source.usesOf(identifier).some((use) => {
    const parent = source.parentOf(use)
    return parent.type === 'CallExpression' && parent.callee === use
  })
  return !isCalled && own.some(({ type }) => type === 'JSXElement' || type === 'JSXFragment')
}

/** The nearest component or hook whose body holds the node. */
export function componentAround(source: Script, node: Node): FunctionNode | undefined {
  return source
    .ancestorsOf(node)
    .filter(isFunction)
    .find((fn) => !!fn.body && contains(fn.body, node) && takesHooks(source, fn))
}

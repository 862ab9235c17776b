import type { Node } from 'oxc-parser'
import { contains, isFunction, writtenName } from '../app-code/edit/expressions.js'
import type { Script } from '../app-code/edit/script.js'

const CALLS_LATER = /^(then|catch|finally|setTimeout|setInterval|on|addEventListener|subscribe|use\w*Effect)$/

/** Whether a callback of a component may reach the node after a switch that came later than its render. */
export function outlivesRender(source: Script, node: Node, component: Node): boolean {
  const callbacks = source
    .ancestorsOf(node)
    .filter(isFunction)
    .filter((fn) => fn !== component && contains(component, fn))
  return callbacks.some((callback) => {
    const call = source.parentOf(source.wrapped(callback))
    const isDelayed = call.type === 'CallExpression' && CALLS_LATER.test(writtenName(call.callee) ?? '')
    return callback.async || isDelayed
  })
}

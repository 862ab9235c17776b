import type { Node } from 'oxc-parser'
import { isFunction, writtenName } from './edit/expressions.js'
import type { Script } from './edit/script.js'

const CALLS_AT_ONCE = /^(map|flatMap|forEach|reduce|filter|find|some|every|sort|from)$/

/** The call that runs this value at once, as its callee or as the callback of an array's method. */
export function callOf(source: Script, value: Node): Node | undefined {
  const node = source.wrapped(value)
  const call = source.parentOf(node)
  if (call.type !== 'CallExpression' && call.type !== 'NewExpression') return undefined
  const isMapped =
    call.callee.type === 'MemberExpression' && CALLS_AT_ONCE.test(writtenName(call.callee) ?? '')
  return call.callee === node || isMapped ? call : undefined
}

/** The function that must be called, or the class that must be constructed, for the node to run. */
function runnerOf(source: Script, node: Node): Node | undefined {
  const owner = source
    .ancestorsOf(node)
    .find((outer) => isFunction(outer) || (outer.type === 'PropertyDefinition' && !outer.static))
  const member = owner && isFunction(owner) ? source.parentOf(owner) : owner
  const isConstructor = member?.type === 'MethodDefinition' && member.kind === 'constructor'
  return isConstructor || owner?.type === 'PropertyDefinition' ? source.ancestorsOf(member!)[1] : owner
}

function usesOfRunner(source: Script, runner: Node): Node[] {
  // Inside a class, its name is a variable of its own.
  if (runner.type === 'ClassDeclaration')
    return source.syntax.nodes.filter((node) => source.declarationOf(node) === runner)
  const holder = source.parentOf(source.wrapped(runner))
  const name = holder.type === 'VariableDeclarator' ? holder.id : 'id' in runner && runner.id
  return name ? source.usesOf(name) : []
}

/** Whether loading the file runs the node. What another file calls as it loads is out of sight. */
export function runsOnLoad(source: Script, node: Node, seen = new Set<Node>()): boolean {
  const runner = runnerOf(source, node)
  if (!runner) return true
  if (seen.has(runner)) return false
  seen.add(runner)
  return [runner, ...usesOfRunner(source, runner)]
    .flatMap((value) => callOf(source, value) ?? [])
    .some((call) => runsOnLoad(source, call, seen))
}

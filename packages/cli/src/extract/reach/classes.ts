import type { Class, Node } from 'oxc-parser'
import { isFunction, writtenName } from '../../app-code/edit/expressions.js'
import { isModuleExport } from '../../app-code/edit/requires.js'
import type { Script } from '../../app-code/edit/script.js'

/** React reads these from the class itself, so they need not be on what `withLang` returns. */
const REACT_STATICS = /^(propTypes|defaultProps|displayName|contextTypes?|getDerivedStateFrom(Props|Error))$/
const HOLDS_COMPONENT = /^(JSX\w+Element|Export\w+|CallExpression|VariableDeclarator|JSXExpressionContainer)$/

/** The class component whose `this` the node sees, in a method that runs at a render or after it. */
export function classAround(source: Script, node: Node): Class | undefined {
  const functions = source.ancestorsOf(node).filter(isFunction)
  const isMember = (fn: Node): boolean => /^(Method|Property)Definition$/.test(source.parentOf(fn).type)
  const method = functions.find((fn) => fn.type !== 'ArrowFunctionExpression' || isMember(fn))
  const member = method && source.parentOf(method)
  if (member?.type !== 'MethodDefinition' && member?.type !== 'PropertyDefinition') return undefined
  if (member.static || (member.type === 'MethodDefinition' && member.kind === 'constructor')) return undefined
  const owner = source.parentOf(source.parentOf(member)) as Class
  return /^(Pure)?Component$/.test(writtenName(owner.superClass ?? undefined) ?? '') ? owner : undefined
}

/** The uses of a class's name as a value, each with the `observer(…)` that has to stay innermost. */
export function outerUses(source: Script, owner: Class): Node[] {
  return source.syntax.nodes
    .filter((node) => /^(JSX)?Identifier$/.test(node.type) && source.textOf(node) === owner.id?.name)
    .filter((node) => node !== owner.id && !/^(TS|MemberExpression)/.test(source.parentOf(node).type))
    .filter(
      (node) => source.declarationOf(node) === owner || source.parentOf(node).type === 'JSXClosingElement',
    )
    .map((node) => {
      const call = source.parentOf(node)
      return call.type === 'CallExpression' && writtenName(call.callee) === 'observer' ? call : node
    })
}

/** Whether the file wraps the class in `withLang` already, with other wrappers between them or not. */
export function hasLangProp(source: Script, { id }: Class): boolean {
  return source
    .all('CallExpression')
    .filter(({ callee }) => writtenName(callee) === 'withLang')
    .some((call) => source.nodesIn(call).some((node) => node.type === 'Identifier' && node.name === id?.name))
}

/** Whether the class passes all of its props on, or already reads one that is named `lang`. */
function isLangPropUnsafe(source: Script, owner: Class): boolean {
  return source.nodesIn(owner).some((node) => {
    if (node.type !== 'MemberExpression' || source.textOf(node) !== 'this.props') return false
    const parent = source.parentOf(node)
    if (parent.type === 'MemberExpression') return writtenName(parent) === 'lang'
    if (parent.type !== 'VariableDeclarator' || parent.id.type !== 'ObjectPattern') return true
    return parent.id.properties.some((one) => one.type === 'RestElement' || writtenName(one) === 'lang')
  })
}

/** Why `withLang` cannot be put around a class, as the end of a sentence. */
export function whyNotWrapped(source: Script, owner: Class, extended: Set<string>): string | undefined {
  const parent = source.parentOf(owner)
  const name = owner.id?.name
  if (!name || !/^(Program|Export\w+Declaration)$/.test(parent.type))
    return 'is not declared by name at the top level'
  if (extended.has(name)) return 'is extended by another class'
  const isHarmless = (one: Class['decorators'][number]): boolean =>
    /^(observer$|inject\()/.test(source.textOf(one.expression).replace(/^\w+\./, '')) &&
    (parent.type === 'Program' || one.start > parent.start)
  if (!owner.decorators.every(isHarmless)) return 'has a decorator'

  const members = owner.body.body.flatMap((member) => ('key' in member ? [member] : []))
  const assigned = source.all('MemberExpression').filter(({ object }) => source.textOf(object) === name)
  const statics = [...members.filter((member) => member.static).map(({ key }) => key), ...assigned]
  if (!statics.every((node) => REACT_STATICS.test(writtenName(node) ?? '')))
    return 'has static members of its own'
  if (members.some(({ key }) => writtenName(key) === 'shouldComponentUpdate'))
    return 'decides by itself when to render'
  if (isLangPropUnsafe(source, owner)) return 'passes all of its props on, or has a prop "lang" already'

  const uses = outerUses(source, owner)
  const isObserved = uses.some(({ type }) => type === 'CallExpression')
  const isComponent = uses.every(
    (use) => HOLDS_COMPONENT.test(source.parentOf(use).type) || isModuleExport(source, use),
  )
  return isComponent && !(isObserved && (uses.length > 1 || parent.type !== 'Program'))
    ? undefined
    : 'is used as more than a component'
}

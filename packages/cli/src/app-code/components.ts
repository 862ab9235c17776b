import type { Node } from 'oxc-parser'
import { contains, isFunction, writtenName, type FunctionNode } from './edit/expressions.js'
import { isModuleExport } from './edit/requires.js'
import type { Script } from './edit/script.js'

const HOOK = /^use[A-Z0-9]/
/** The packages whose `use…` functions are surely hooks. */
const HOOK_PACKAGE = /^[^.].*react|^react|^@?intl-state\//
/** What React renders the argument of. */
const WRAPPER = /^(memo|forwardRef|observer|injectIntl)$/
/** What takes a component, and does not call it as a plain function. */
const TAKES_COMPONENT =
  /^(memo|forwardRef|observer|connect|inject|injectIntl|styled|createElement|with[A-Z]\w*)$/
const COMPONENT_PROP = /^(as|[A-Z]\w*|\w*[cC]omponent)$/
const TOP_LEVEL_FUNCTION = /^function ([A-Z]\w*)|^const ([A-Z]\w*) = \([^()]*\) =>/gm
const PLAIN_CALL =
  /(?<!\b(?:function|new)\s+)\b([A-Z]\w*)\(|(?:\.(?:map|flatMap|forEach)\(|\brender\w*(?:=\{|:))\s*([A-Z]\w*)\s*[,)}]/g

/**
 * The capitalized names that these files call as plain functions, as in `Chip(x)` and `xs.map(Chip)`. A file cannot
 * tell by itself whether another file does that to a component that it exports.
 */
export function plainlyCalledNames(texts: Iterable<string>): Set<string> {
  const names = [...texts].flatMap((text) => {
    // A file that calls a function of its own says nothing about another file's component of that name.
    const own = new Set(
      [...text.matchAll(TOP_LEVEL_FUNCTION)].map(([, declared, assigned]) => declared ?? assigned),
    )
    const called = [...text.matchAll(PLAIN_CALL)].map(([, called, passed]) => (called ?? passed)!)
    return called.filter((name) => !own.has(name))
  })
  return new Set(names)
}

/** Whether a component renders `LangProvider`, so that its own hooks have none above them. */
export function rendersProvider(source: Script, fn: FunctionNode): boolean {
  return source.imports
    .flatMap(({ specifiers }) => specifiers.filter((one) => writtenName(one) === 'LangProvider'))
    .some(({ local }) => source.usesOf(local).some((use) => source.functionAround(use) === fn))
}

/** The name of the function that a value is passed to. For `connect(select)(View)`, that is `connect`. */
function receiverOf(source: Script, value: Node): string | undefined {
  const call = source.parentOf(source.wrapped(value))
  if (call.type !== 'CallExpression' || contains(call.callee, value)) return undefined
  return writtenName(call.callee.type === 'CallExpression' ? call.callee.callee : call.callee)
}

/** Whether this use of a function's name leaves it to React to call the function. */
function isUseAsComponent(source: Script, use: Node): boolean {
  const parent = source.parentOf(source.wrapped(use))
  if (parent.type === 'CallExpression') return TAKES_COMPONENT.test(receiverOf(source, use) ?? '')
  if (parent.type === 'MemberExpression') return !/^(call|apply|bind)$/.test(writtenName(parent) ?? '')
  if (parent.type === 'JSXAttribute') return COMPONENT_PROP.test(source.textOf(parent.name))
  if (parent.type === 'Property') return COMPONENT_PROP.test(writtenName(parent) ?? '')
  if (isModuleExport(source, use)) return true
  return /^(JSX(OpeningElement|MemberExpression)|Export\w+|TS\w+)$/.test(parent.type)
}

/** Whether a callee is one of the hooks of React or of a library for it: `useState`, or `React.useState`. */
function isKnownHook(source: Script, callee: Node): boolean {
  const imported = source.importOf(callee.type === 'MemberExpression' ? callee.object : callee)
  const name = callee.type === 'MemberExpression' ? writtenName(callee) : imported?.name
  return HOOK.test(name ?? '') && HOOK_PACKAGE.test(imported?.from ?? '')
}

/** Whether a function may call hooks: it does already, or it is a component that only React calls. */
function takesHooks(source: Script, fn: FunctionNode, plainlyCalled?: ReadonlySet<string>): boolean {
  if (fn.async || fn.generator || !fn.body || rendersProvider(source, fn)) return false
  const own = source.nodesIn(fn.body).filter((node) => source.functionAround(node) === fn)
  const callees = own.flatMap((node) => (node.type === 'CallExpression' ? [node.callee] : []))
  if (callees.some((callee) => isKnownHook(source, callee))) return true

  const hasJsx = own.some(({ type }) => type === 'JSXElement' || type === 'JSXFragment')
  if (hasJsx && WRAPPER.test(receiverOf(source, fn) ?? '')) return true

  const holder = source.parentOf(source.wrapped(fn))
  const identifier = holder.type === 'VariableDeclarator' ? holder.id : fn.id
  if (identifier?.type !== 'Identifier') return false
  // A method such as `editor.useDefaults()` only looks like a hook.
  const callsHook = callees.some((callee) => callee.type === 'Identifier' && HOOK.test(callee.name))
  if (HOOK.test(identifier.name)) return callsHook
  const isDeclared = fn.type === 'FunctionDeclaration' || holder.type === 'VariableDeclarator'
  if (!isDeclared || !hasJsx || !/^[A-Z]/.test(identifier.name)) return false
  if (plainlyCalled?.has(identifier.name)) return false
  return source.usesOf(identifier).every((use) => isUseAsComponent(source, use))
}

/**
 * The nearest component or hook whose body holds the node, if a hook may be added to it. `plainlyCalled` is the result
 * of `plainlyCalledNames` for the whole app.
 */
export function componentAround(
  source: Script,
  node: Node,
  plainlyCalled?: ReadonlySet<string>,
): FunctionNode | undefined {
  return source
    .ancestorsOf(node)
    .filter(isFunction)
    .find((fn) => !!fn.body && contains(fn.body, node) && takesHooks(source, fn, plainlyCalled))
}

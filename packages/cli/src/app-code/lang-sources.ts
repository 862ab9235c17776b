import type { Node } from 'oxc-parser'
import type { LangNames } from './lang-names.js'
import { nameOf, unwrap, type Syntax } from './syntax.js'

type Call = Extract<Node, { type: 'CallExpression' }>

const GIVES_LANG = new Set(['useLang', 'selectLang', 'currentLang'])
const LANG_TYPES = new Set(['Intl', 'Lang'])

/** A selector's state and a component's props often have a key that is named like a group, but are never `lang`. */
const NEVER_LANG = new Set(['state', 'getState', 'props'])

/** Whether an expression names a function that returns `lang`. */
export function returnsLang(node: Node, syntax: Syntax, names: LangNames): boolean {
  const name = nameOf(node, syntax) ?? ''
  if (GIVES_LANG.has(name)) return true
  // A method or a local variable may share a wrapper's name by chance.
  const isShared = node.type === 'Identifier' && (syntax.variableOf(node)?.isTopLevel ?? true)
  return isShared && names.has('function', name)
}

/** Whether a call gives `lang`: it calls a function that returns `lang`, or is a hook that is given such a selector. */
export function givesLang({ callee, arguments: [first] }: Call, syntax: Syntax, names: LangNames): boolean {
  const takesSelector = /select|^use/i.test(nameOf(callee, syntax) ?? '')
  return returnsLang(callee, syntax, names) || (takesSelector && !!first && returnsLang(first, syntax, names))
}

export function isNeverLang(object: Node, syntax: Syntax): boolean {
  return NEVER_LANG.has(nameOf(object.type === 'CallExpression' ? object.callee : object, syntax) ?? '')
}

export function isScopeCall(node: Node, syntax: Syntax): boolean {
  return node.type === 'CallExpression' && nameOf(node.callee, syntax) === 'useScope'
}

/** Whether a call takes `lang` or a group first, and then a key. */
export function isLookup({ callee }: Call, syntax: Syntax): boolean {
  const name = nameOf(callee, syntax)
  return name === 'findMessage' || name === 'translate'
}

/** Whether a call is surely the library's `translate` or `findMessage`. A canvas has a method `translate` too. */
export function isSureLookup(call: Call, syntax: Syntax): boolean {
  if (!isLookup(call, syntax) || call.arguments.length < 2) return false
  const callee = unwrap(call.callee)
  if (callee.type !== 'Identifier') return false
  const declarations = syntax.variableOf(callee)?.declarations ?? []
  return declarations.every((name) => syntax.parentOf(name).type === 'ImportSpecifier')
}

/** Whether a variable's name or its type says that it holds `lang`. */
export function isNamedLang(identifier: Node): boolean {
  if (identifier.type !== 'Identifier') return false
  if (/^lang(\$\d+)?$/.test(identifier.name)) return true
  const type = (identifier.typeAnnotation as { typeAnnotation: Node } | null | undefined)?.typeAnnotation
  return type?.type === 'TSTypeReference' && 'name' in type.typeName && LANG_TYPES.has(type.typeName.name)
}

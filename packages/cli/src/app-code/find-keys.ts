import type { Node } from 'oxc-parser'
import { functionName, storedAs } from './functions.js'
import type { KeyIndex } from './key-index.js'
import { constantValue, propertyTexts, textsOf } from './key-text.js'
import { KeyUses } from './key-uses.js'
import { LangNames } from './lang-names.js'
import {
  givesLang,
  isNamedLang,
  isNeverLang,
  isScopeCall,
  isSureLookup,
  returnsLang,
} from './lang-sources.js'
import { LangTracer, type Value } from './lang-tracer.js'
import type { ParsedCode } from './parse-code.js'
import { nameOf, syntaxOf, unwrap, type Syntax } from './syntax.js'

type Call = Extract<Node, { type: 'CallExpression' }>

const TRACED: Value = { name: '', evidence: 'traced' }
const NAMED: Value = { name: '', evidence: 'named' }
const GUESS: Value = { name: '', evidence: 'guess' }

function isText(node: Node): boolean {
  if (node.type === 'Literal') return typeof node.value === 'string'
  return node.type === 'TemplateLiteral' || (node.type === 'BinaryExpression' && node.operator === '+')
}

/** Whether text is read with what is around it: the start of a longer text, a property or a scope. */
function isReadElsewhere(node: Node, syntax: Syntax): boolean {
  const parent = syntax.parentOf(node)
  if (parent.type === 'MemberExpression') return parent.property === node && node.type === 'Literal'
  if (parent.type === 'BinaryExpression') return parent.operator === '+' && parent.left === node
  return isScopeCall(parent, syntax)
}

/** Notes text that may be a key, or the start of one, wherever it is used later. */
function addText(node: Node, syntax: Syntax, uses: KeyUses, isCautious: boolean): void {
  for (const { text, isWhole } of textsOf(node, syntax)) {
    if (isWhole) uses.addKey(text, node.start)
    // A plain word starts too many keys by chance.
    const mayStartKey = isCautious ? text !== '' : /\.|.[_:/-]$/.test(text)
    if (!mayStartKey || (isWhole && uses.index.messages.has(text) && !isCautious)) continue
    if (!isWhole || /[._:/-]$/.test(text)) uses.addPrefix(text, 'computed', node.start)
    else uses.addGroup(text, 'computed', node.start)
  }
}

/** An app's own `useText('settings')` may wrap `useScope`, and what it does with the group cannot be seen here. */
function addHookScope(call: Call, syntax: Syntax, uses: KeyUses): void {
  const [first] = call.arguments
  if (!first || !/^use[A-Z]/.test(nameOf(call.callee, syntax) ?? '')) return
  for (const { text, isWhole } of textsOf(first, syntax)) {
    if (isWhole && uses.index.groups.has(text)) uses.addGroup(text, 'passed', first.start)
  }
}

/** Follows a variable whose name says that it holds `lang`. */
function traceName(node: Node, syntax: Syntax, tracer: LangTracer): void {
  const variable = syntax.variableOf(node)
  const parent = syntax.parentOf(node)
  if (variable?.declarations.includes(node)) {
    const value = constantValue(node, syntax)
    if (!value || !isScopeCall(unwrap(value), syntax)) tracer.bind(node, NAMED)
  } else if (!variable && !isPropertyName(node, parent)) {
    // A bundler leaves an imported name undeclared.
    tracer.follow(node, NAMED)
  }
}

function isPropertyName(node: Node, parent: Node): boolean {
  return ('key' in parent && parent.key === node) || ('property' in parent && parent.property === node)
}

function isImported(identifier: Node, syntax: Syntax): boolean {
  const declarations = syntax.variableOf(identifier)?.declarations ?? []
  return declarations.every((name) => syntax.parentOf(name).type.startsWith('Import'))
}

export interface FindOptions {
  /** What other files have shown of the app's own names for `lang`. This file's are added to them. */
  names?: LangNames
  /** Also takes any text for the start of a key, and a group's name on `state` or `props` for that group. */
  isCautious?: boolean
  /** Makes the tracer, for a caller that wants to see each step of it. */
  createTracer?: (syntax: Syntax, uses: KeyUses, names: LangNames) => LangTracer
}

/**
 * Finds the keys that a file can reach. A message is found by its whole path on any object, or by a string that is
 * its key. Any object might be `lang`, so a group is kept whole wherever a property of its name is passed on, listed
 * or indexed.
 */
export function findKeys(
  parsed: ParsedCode,
  index: KeyIndex,
  { names = new LangNames(), isCautious = false, createTracer }: FindOptions = {},
): KeyUses {
  const syntax = syntaxOf(parsed)
  const uses = new KeyUses(index)
  const tracer = createTracer?.(syntax, uses, names) ?? new LangTracer(syntax, uses, names)

  /** What a property of any object may be. */
  function valuesOf(node: Extract<Node, { type: 'MemberExpression' | 'Property' }>): Value[] {
    const keys = propertyTexts(node, syntax).filter(({ isWhole }) => isWhole)
    const isData = !isCautious && node.type === 'MemberExpression' && isNeverLang(node.object, syntax)
    const groups = isData ? [] : tracer.read(GUESS, keys, node)
    if (keys.some(({ text }) => text === 'lang')) return [NAMED, ...groups]
    return keys.some(({ text }) => names.has('property', text)) ? [GUESS, ...groups] : groups
  }

  function readCall(call: Call): void {
    if (givesLang(call, syntax, names)) tracer.follow(call, TRACED)
    else if (names.has('function', nameOf(call.callee, syntax))) tracer.follow(call, GUESS)
    if (!isScopeCall(call, syntax)) return addHookScope(call, syntax, uses)
    const [scope] = call.arguments
    for (const group of tracer.read(TRACED, scope ? textsOf(scope, syntax) : [], call))
      tracer.follow(call, group)
  }

  function readIdentifier(node: Node): void {
    const name = nameOf(node, syntax)
    if (isNamedLang(node) || (names.has('variable', name) && isImported(node, syntax))) {
      traceName(node, syntax, tracer)
    }
  }

  function readParameters(definition: Node, parameters: Node[]): void {
    const name = functionName(definition, syntax)
    for (const [at, parameter] of parameters.entries()) {
      if (names.has(`argument ${at}`, name)) tracer.bind(parameter, GUESS)
    }
  }

  for (const node of syntax.nodes) {
    // `useT = useLang` is a wrapper too.
    if (returnsLang(node, syntax, names)) names.add('function', storedAs(node, syntax))

    if (node.type === 'MemberExpression') {
      for (const value of valuesOf(node)) tracer.follow(node, value)
    } else if (node.type === 'Property' && syntax.parentOf(node).type === 'ObjectPattern') {
      for (const value of valuesOf(node)) tracer.bind(node.value, value)
    } else if (node.type === 'CallExpression') readCall(node)
    else if (node.type === 'Identifier') readIdentifier(node)
    else if ('params' in node) readParameters(node, node.params as Node[])
    else if (isText(node) && !isReadElsewhere(node, syntax)) addText(node, syntax, uses, isCautious)
  }

  // The first argument of a lookup is `lang` or a group. If it could not be traced, it is taken for `lang`.
  for (const node of syntax.nodes) {
    if (node.type !== 'CallExpression' || tracer.lookups.has(node) || !isSureLookup(node, syntax)) continue
    tracer.follow(node.arguments[0]!, TRACED)
  }
  return uses
}

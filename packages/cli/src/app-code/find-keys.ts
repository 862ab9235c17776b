import type { Node } from 'oxc-parser'
import type { KeyIndex } from './key-index.js'
import { constantValue, propertyTexts, textsOf } from './key-text.js'
import { KeyUses } from './key-uses.js'
import { givesLang, isNamedLang, isScopeCall, isSureLookup } from './lang-sources.js'
import { LangTracer, type Value } from './lang-tracer.js'
import type { ParsedCode } from './parse-code.js'
import { syntaxOf, unwrap, type Syntax } from './syntax.js'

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

function traceName(node: Node, syntax: Syntax, tracer: LangTracer): void {
  const variable = syntax.variableOf(node)
  const parent = syntax.parentOf(node)
  if (variable?.declarations.includes(node)) {
    const value = constantValue(node, syntax)
    if (!value || !isScopeCall(unwrap(value), syntax)) tracer.bind(node, NAMED)
    // A bundler leaves an imported name undeclared.
  } else if (!variable && (parent.type === 'VariableDeclarator' || parent.type === 'MemberExpression')) {
    tracer.follow(node, NAMED)
  }
}

/**
 * Finds the keys that a file can reach: whole paths on any object, strings that are keys, and groups and
 * prefixes where something traced to `lang` is passed on or indexed. With `isCautious`, anything that has
 * the name of a group counts as that group.
 */
export function findKeys(parsed: ParsedCode, index: KeyIndex, isCautious = false): KeyUses {
  return findKeysBeside(new Set(), syntaxOf(parsed), index, isCautious)
}

/** The same, for all but some member expressions, whose keys the caller knows. */
export function findKeysBeside(
  known: Set<Node>,
  syntax: Syntax,
  index: KeyIndex,
  isCautious = false,
): KeyUses {
  const uses = new KeyUses(index)
  const tracer = new LangTracer(syntax, uses, known)

  /** What a property of any object may be. */
  function valuesOf(node: Extract<Node, { type: 'MemberExpression' | 'Property' }>): Value[] {
    const keys = propertyTexts(node, syntax).filter(({ isWhole }) => isWhole)
    const groups = tracer.read(isCautious ? NAMED : GUESS, keys, node)
    return keys.some(({ text }) => text === 'lang') ? [NAMED, ...groups] : groups
  }

  for (const node of syntax.nodes) {
    if (known.has(node)) continue
    if (node.type === 'MemberExpression') {
      for (const value of valuesOf(node)) tracer.follow(node, value)
    } else if (node.type === 'Property' && syntax.parentOf(node).type === 'ObjectPattern') {
      for (const value of valuesOf(node)) tracer.bind(node.value, value)
    } else if (node.type === 'CallExpression') {
      if (givesLang(node, syntax)) tracer.follow(node, TRACED)
      const scope = isScopeCall(node, syntax) ? node.arguments[0] : undefined
      for (const group of tracer.read(TRACED, scope ? textsOf(scope, syntax) : [], node))
        tracer.follow(node, group)
    } else if (isNamedLang(node)) traceName(node, syntax, tracer)
    else if (isText(node) && !isReadElsewhere(node, syntax)) addText(node, syntax, uses, isCautious)
  }

  // What these are given is `lang` or one of its groups, and nothing says which.
  for (const node of syntax.nodes) {
    if (node.type !== 'CallExpression' || tracer.lookups.has(node) || !isSureLookup(node, syntax)) continue
    tracer.follow(node.arguments[0]!, TRACED)
  }
  return uses
}

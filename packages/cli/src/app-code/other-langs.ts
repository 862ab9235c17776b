import type { Node } from 'oxc-parser'
import { HOOK_NAME } from './direct-calls.js'
import { propertyTexts } from './key-text.js'
import { nameOf, type Syntax } from './syntax.js'

/** What one module of a bundler's output does that may put other messages behind `useLang()`. */
export interface OtherLangs {
  /** A name by which it makes languages of its own, or a `useLang` of its own. */
  maker?: string
  /** It calls a method `replace` in a way that a loader would take. */
  mayReplace: boolean
  /** It lets a loader go where this analysis does not follow, or reads its `replace`. */
  passesLoader: boolean
}

const MAKES_LANGUAGES = /^(LanguageMap|lazyLanguages|remoteLanguages)(\$\d+)?$/
const HOLDS_MAP = /^\$?languageMap$/
/** No new map comes of these members of a map. */
const READS_MAP = new Set(['availables', 'contains', 'default', 'errorHandler', 'messages'])
const HOLDS_LOADER = /^languages(\$\d+)?$/
const TAKES_LOADER = new Set(['createLangSlice', 'LangStore', 'detect'])
const LANGUAGE_CODE = /^([a-z]{2,3}([^a-z].*)?|default)$/i

/** The key that a member expression or a destructuring reads. */
function keyRead(node: Node, syntax: Syntax): string | undefined {
  const isPattern = node.type === 'Property' && syntax.parentOf(node).type === 'ObjectPattern'
  return node.type === 'MemberExpression' || isPattern ? propertyTexts(node, syntax)[0]!.text : undefined
}

/** The key that is read from an expression's value on the spot. */
function keyReadFrom(node: Node, syntax: Syntax): string | undefined {
  const parent = syntax.parentOf(node)
  return parent.type === 'MemberExpression' && parent.object === node ? keyRead(parent, syntax) : undefined
}

function makerAt(node: Node, syntax: Syntax): string | undefined {
  if (node.type === 'Identifier') {
    const variable = HOOK_NAME.test(node.name) ? syntax.variableOf(node) : undefined
    return variable?.isTopLevel || MAKES_LANGUAGES.test(node.name) ? node.name.split('$')[0] : undefined
  }
  const key = keyRead(node, syntax) ?? ''
  return HOLDS_MAP.test(key) && !READS_MAP.has(keyReadFrom(node, syntax) ?? '') ? key : undefined
}

/** A loader's `replace` takes a code and a catalog, where that of a string takes a pattern and text. */
function mayReplaceCatalog(node: Node, syntax: Syntax): boolean {
  if (node.type !== 'CallExpression' || keyRead(node.callee, syntax) !== 'replace') return false
  const [code, catalog] = node.arguments
  if (code?.type === 'SpreadElement') return true
  if (!catalog || /Literal$|FunctionExpression$/.test(catalog.type)) return false
  return code!.type !== 'Literal' || LANGUAGE_CODE.test(`${code!.value}`)
}

function mayBeLoader(node: Node, syntax: Syntax): boolean {
  if (node.type !== 'Identifier') {
    const isBrowsers = node.type === 'MemberExpression' && nameOf(node.object, syntax) === 'navigator'
    return keyRead(node, syntax) === 'languages' && !isBrowsers
  }
  if (!HOLDS_LOADER.test(node.name)) return false
  const parent = syntax.parentOf(node)
  const isKey = ('key' in parent && parent.key === node) || ('property' in parent && parent.property === node)
  // A bundler leaves an imported name undeclared.
  return !isKey && !syntax.variableOf(node)
}

function isPassedOn(loader: Node, syntax: Syntax): boolean {
  const key = keyReadFrom(loader, syntax)
  if (key) return key === 'replace'
  // A destructuring gives it to a variable.
  if (loader.type === 'Property') return true
  const parent = syntax.parentOf(loader)
  const taker = parent.type === 'Property' ? syntax.parentOf(syntax.parentOf(parent)) : parent
  const isCall = taker.type === 'CallExpression' || taker.type === 'NewExpression'
  return !isCall || !TAKES_LOADER.has(nameOf(taker.callee, syntax) ?? '')
}

/** It errs on one side only: much that it finds is harmless. */
export function findOtherLangs(syntax: Syntax): OtherLangs {
  const found: OtherLangs = { mayReplace: false, passesLoader: false }
  for (const node of syntax.nodes) {
    found.maker ??= makerAt(node, syntax)
    found.mayReplace ||= mayReplaceCatalog(node, syntax)
    found.passesLoader ||= mayBeLoader(node, syntax) && isPassedOn(node, syntax)
  }
  return found
}

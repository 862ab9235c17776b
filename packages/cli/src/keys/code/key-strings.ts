import type { Node } from 'oxc-parser'
import type { Editor } from '../../app-code/edit/editor.js'
import {
  bare,
  choicesOf,
  fixedParts,
  isTransparent,
  propertyOf,
  writtenName,
} from '../../app-code/edit/expressions.js'
import type { Script } from '../../app-code/edit/script.js'
import { constantValue, type KeyText } from '../../app-code/key-text.js'
import { isLookup } from '../../app-code/lang-sources.js'
import { quotedLike } from './rewrite-path.js'

/** A string or a template, with the text that it starts with. */
export interface KeyString extends KeyText {
  node: Node
}

/** `MessageKey` or `MessageRef`: alone, or as the items of a list or a record. It is matched without spaces. */
const KEY_TYPE =
  /^(?:readonly|(?:Readonly)?Array<|(?:Partial<)?Record<[^{}]+,)*Message(Key|Ref)(?:<[^,]*>)?(?:\[\]|>)*$/
const REF_FIELDS = new Set(['key', 'values', 'args'])

export function keyStringOf(source: Script, node: Node): KeyString | undefined {
  const isString = node.type === 'Literal' ? typeof node.value === 'string' : node.type === 'TemplateLiteral'
  if (!isString) return undefined
  const parent = source.parentOf(node)
  const isJoined = parent.type === 'BinaryExpression' && parent.operator === '+'
  if (isJoined && parent.right === node) return undefined
  const parts = fixedParts(node)
  return { node, text: parts[0]!, isWhole: parts.length === 1 && !isJoined }
}

/** The key that a read is given, and whether that may be a path with dots or must be one key. */
export function keyArgument(source: Script, read: Node): { key?: Node; isPath: boolean } {
  if (read.type === 'MemberExpression')
    return { key: read.computed ? read.property : undefined, isPath: false }
  if (read.type === 'BinaryExpression') return { key: read.left, isPath: false }
  if (read.type !== 'CallExpression') return { isPath: false }
  const isPath = isLookup(read, source.syntax)
  return { key: isPath ? read.arguments[1] : read.arguments.at(-1), isPath }
}

/** The strings that an expression takes its key from. It follows a constant that nothing else uses. */
export function stringsOf(source: Script, expression: Node): KeyString[] {
  return choicesOf(expression).flatMap((node): KeyString | KeyString[] => {
    if (node.type === 'BinaryExpression') return node.operator === '+' ? stringsOf(source, node.left) : []
    if (node.type === 'ObjectExpression') {
      const key = propertyOf(node, 'key')
      return key ? stringsOf(source, key) : []
    }
    if (node.type !== 'Identifier') return keyStringOf(source, node) ?? []
    const value = constantValue(node, source.syntax)
    if (!value || value.end > node.start || source.usesOf(node).length > 1) return []
    const isExported = source.ancestorsOf(value)[2]?.type === 'ExportNamedDeclaration'
    return isExported ? [] : stringsOf(source, value)
  })
}

function statedType(holder: Node): Node | null | undefined {
  if (holder.type === 'VariableDeclarator') return holder.id.typeAnnotation
  return holder.type === 'TSAsExpression' || holder.type === 'TSSatisfiesExpression'
    ? holder.typeAnnotation
    : undefined
}

/**
 * Whether a type says that a value is a key, as `MessageKey[]` and `Record<Tab, MessageKey>` do for their items.
 * `field` is the nearest property that holds the value, since only the `key` of a `MessageRef` is a key.
 */
function isTypedAsKey(source: Script, node: Node, field?: string): boolean {
  const parent = source.parentOf(node)
  const type = statedType(parent)
  const [, kind] = (type && KEY_TYPE.exec(source.textOf(type).replace(/^:|\s/g, ''))) ?? []
  if (kind) return kind === 'Key' || field === 'key'
  if (parent.type === 'Property') {
    const isValue = parent.value === node && !/^(values|args)$/.test(writtenName(parent) ?? '')
    return isValue && isTypedAsKey(source, source.parentOf(parent), field ?? writtenName(parent))
  }
  if (parent.type === 'ConditionalExpression')
    return parent.test !== node && isTypedAsKey(source, parent, field)
  return (parent.type === 'ArrayExpression' || isTransparent(parent)) && isTypedAsKey(source, parent, field)
}

/** Whether a string that no lookup was seen to take is a key all the same: by its type, or as a `MessageRef`'s key. */
export function isSurelyKey(source: Script, { node, text }: KeyString): boolean {
  const holder = source
    .ancestorsOf(node)
    .find(({ type }) => !/^(ConditionalExpression|TS\w+Expression)$/.test(type))!
  const isChoice = holder.type === 'Property' && choicesOf(holder.value).includes(bare(node))
  if (isChoice && writtenName(holder) === 'key') {
    const { properties } = source.parentOf(holder) as Node & { type: 'ObjectExpression' }
    const isRef = properties.every((property) => REF_FIELDS.has(writtenName(property) ?? ''))
    // `{ key: 'name' }` is as likely to be a column of a table.
    if (isRef && text.includes('.')) return true
  }
  return isTypedAsKey(source, node)
}

/** Gives a string another text, or a template another start. */
export function replaceString(editor: Editor, { node }: KeyString, text: string): void {
  const quoted = quotedLike(editor.source, node, text)
  if (node.type !== 'TemplateLiteral' || !node.expressions.length) return editor.replace(node, [quoted])
  const end = node.start + 1 + node.quasis[0]!.value.raw.length
  editor.replace({ start: node.start, end }, [quoted.slice(0, -1)])
}

import type { ArrowFunctionExpression, Function as PlainFunction, Node, ObjectExpression } from 'oxc-parser'
import { isWrapper } from '../syntax.js'

export type FunctionNode = PlainFunction | ArrowFunctionExpression

export function isFunction(node: Node): node is FunctionNode {
  return /^(FunctionDeclaration|FunctionExpression|ArrowFunctionExpression)$/.test(node.type)
}

export function isIdentifierName(name: string): boolean {
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name)
}

/** Whether the node is there only for the compiler or for JSX, as in `x as T`, `x!` and `{x}`. */
export function isTransparent(node: Node): node is Node & { expression: Node } {
  return node.type === 'JSXExpressionContainer' || (isWrapper(node) && node.type !== 'AwaitExpression')
}

export function bare(node: Node): Node {
  return isTransparent(node) ? bare(node.expression) : node
}

/** The fixed texts of a string that is put together. A value known only at run time stands between each two. */
export function fixedParts(wrapped: Node): string[] {
  const node = bare(wrapped)
  if (node.type === 'Literal' && typeof node.value === 'string') return [node.value]
  if (node.type === 'TemplateLiteral') return node.quasis.map(({ value }) => value.cooked ?? '')
  if (node.type !== 'BinaryExpression' || node.operator !== '+') return ['', '']
  const [left, right] = [fixedParts(node.left), fixedParts(node.right)]
  return [...left.slice(0, -1), left.at(-1)! + right[0]!, ...right.slice(1)]
}

/** The string that the node always is, if there is one. */
export function staticText(node: Node | null | undefined): string | undefined {
  const texts = node ? fixedParts(node) : []
  return texts.length === 1 ? texts[0] : undefined
}

/** The name that a member access reads, or that a property or an import gives. */
export function writtenName(node: Node | undefined): string | undefined {
  const written = (key: Node, isComputed?: boolean): string | undefined => {
    if (key.type === 'Identifier' && !isComputed) return key.name
    return key.type === 'Literal' ? `${key.value}` : staticText(key)
  }
  if (node?.type === 'MemberExpression') return written(node.property, node.computed)
  if (node?.type === 'Property') return written(node.key, node.computed)
  if (node?.type === 'ImportSpecifier') return written(node.imported)
  if (node?.type === 'ImportDefaultSpecifier') return 'default'
  return node?.type === 'Identifier' ? node.name : undefined
}

/** The value that an object literal writes for a key. */
export function propertyOf({ properties }: ObjectExpression, key: string): Node | undefined {
  const property = properties.findLast((one) => writtenName(one) === key)
  return property?.type === 'Property' ? property.value : undefined
}

export function contains(
  outer: { start: number; end: number },
  inner: { start: number; end: number },
): boolean {
  return outer.start <= inner.start && inner.end <= outer.end
}

/** The values that an expression may have, through `? :`, `??` and `||`. */
export function choicesOf(wrapped: Node): Node[] {
  const node = bare(wrapped)
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate].flatMap(choicesOf)
  const isFallback = node.type === 'LogicalExpression' && node.operator !== '&&'
  return isFallback ? [node.left, node.right].flatMap(choicesOf) : [node]
}

import type { Node } from 'oxc-parser'
import { unwrap, type Syntax } from './syntax.js'

/** What is known of a key before the code runs: all of it, or how it starts. */
export interface KeyText {
  text: string
  isWhole: boolean
}

const UNKNOWN: KeyText = { text: '', isWhole: false }

// Past these limits an expression counts as unknown. A cycle or a long chain of conditions would otherwise never end.
const MAX_STEPS = 24
const MAX_TEXTS = 64

function concatenate(heads: KeyText[], tails: () => KeyText[]): KeyText[] {
  const texts = heads.flatMap((head) =>
    head.isWhole ? tails().map((tail) => ({ ...tail, text: head.text + tail.text })) : head,
  )
  return texts.length > MAX_TEXTS ? heads.map(({ text }) => ({ text, isWhole: false })) : texts
}

/** What a variable holds, if it is given one value where it is declared. */
export function constantValue(identifier: Node, syntax: Syntax): Node | undefined {
  const variable = syntax.variableOf(identifier)
  const [declaration] = variable?.isConstant ? variable.declarations : []
  const holder = declaration && syntax.parentOf(declaration)
  return (holder?.type === 'VariableDeclarator' && holder.init) || undefined
}

/** Every text that an expression may give. For a `MessageRef` that is written in place, it gives the texts of its key. */
export function textsOf(expression: Node, syntax: Syntax): KeyText[] {
  let steps = 0

  function read(wrapped: Node): KeyText[] {
    const node = unwrap(wrapped)
    if (node.type === 'Literal') return [{ text: `${node.value}`, isWhole: true }]
    if (++steps > MAX_STEPS) return [UNKNOWN]
    switch (node.type) {
      case 'TemplateLiteral':
        return node.quasis.reduce<KeyText[]>(
          (texts, { value }, at) => {
            const withText = concatenate(texts, () => [{ text: value.cooked ?? '', isWhole: true }])
            const next = node.expressions[at]
            return next ? concatenate(withText, () => read(next)) : withText
          },
          [{ text: '', isWhole: true }],
        )
      case 'BinaryExpression':
        return node.operator === '+' ? concatenate(read(node.left), () => read(node.right)) : [UNKNOWN]
      case 'ConditionalExpression':
        return [...read(node.consequent), ...read(node.alternate)]
      case 'LogicalExpression':
        return [...read(node.left), ...read(node.right)]
      case 'Identifier': {
        const value = constantValue(node, syntax)
        // An object in a variable may be changed later.
        return value && unwrap(value).type !== 'ObjectExpression' ? read(value) : [UNKNOWN]
      }
      case 'ObjectExpression': {
        const key = node.properties.findLast(
          (property) => property.type !== 'Property' || propertyTexts(property, syntax)[0]!.text === 'key',
        )
        return key?.type === 'Property' ? read(key.value) : [UNKNOWN]
      }
      default:
        return [UNKNOWN]
    }
  }
  return read(expression)
}

/** The keys that `a.b`, `a[b]` or the `b` of `{ b }` may stand for. */
export function propertyTexts(
  node: Extract<Node, { type: 'MemberExpression' | 'Property' }>,
  syntax: Syntax,
): KeyText[] {
  const key = node.type === 'Property' ? node.key : node.property
  const isNamed = !node.computed && (key.type === 'Identifier' || key.type === 'PrivateIdentifier')
  return isNamed ? [{ text: key.name, isWhole: true }] : textsOf(key, syntax)
}

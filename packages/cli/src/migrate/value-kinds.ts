import type { Node } from 'oxc-parser'
import { bare, writtenName } from '../app-code/edit/expressions.js'
import type { Script } from '../app-code/edit/script.js'

/** `absent` is `undefined` or `null`. */
export type ValueKind = 'text' | 'number' | 'boolean' | 'absent' | 'list' | 'object' | 'unknown'

const RESULTS: [callee: RegExp, kind: ValueKind][] = [
  [/^(String|t|toString|toFixed|join|trim|to\w+Case)$/, 'text'],
  [/^(Number|parseInt|parseFloat|round|floor|ceil|abs)$/, 'number'],
  [/^(Boolean|includes|some|every|has|test|startsWith|endsWith)$/, 'boolean'],
  [/^(map|flatMap|filter|split)$/, 'list'],
]

const TYPES: Record<string, ValueKind> = {
  TSStringKeyword: 'text',
  TSNumberKeyword: 'number',
  TSBooleanKeyword: 'boolean',
  TSUndefinedKeyword: 'absent',
  TSNullKeyword: 'absent',
  TSArrayType: 'list',
  TSTupleType: 'list',
  TSTypeLiteral: 'object',
}

const UNARY: Record<string, ValueKind> = { '!': 'boolean', void: 'absent', typeof: 'text' }

function kindsOfType(type: Node): ValueKind[] {
  return type.type === 'TSUnionType' ? type.types.flatMap(kindsOfType) : [TYPES[type.type] ?? 'unknown']
}

function declaredKinds(declared: Node): ValueKind[] {
  const { typeAnnotation, optional } = declared as {
    typeAnnotation?: { typeAnnotation: Node }
    optional?: boolean
  }
  const kinds = typeAnnotation ? kindsOfType(typeAnnotation.typeAnnotation) : []
  return optional ? [...kinds, 'absent'] : kinds
}

/** A property is matched to the file's types by its name alone. That may give too many kinds, which is the safe side. */
function kindsOfProperty(source: Script, name: string | undefined): ValueKind[] {
  const signatures = source.all('TSPropertySignature').filter(({ key }) => writtenName(key) === name)
  return signatures.length ? signatures.flatMap(declaredKinds) : ['unknown']
}

function kindsOfVariable(source: Script, identifier: Node): ValueKind[] {
  const [declared] = source.syntax.variableOf(identifier)?.declarations ?? []
  if (!declared) return writtenName(identifier) === 'undefined' ? ['absent'] : ['unknown']
  const [holder, outer] = source.ancestorsOf(declared) as [Node, Node]
  const hasDefault = holder.type === 'AssignmentPattern'
  const property = hasDefault ? outer : holder
  const typed =
    property.type === 'Property' ? kindsOfProperty(source, writtenName(property)) : declaredKinds(declared)
  const kinds: ValueKind[] = typed.length ? typed : ['unknown']
  if (hasDefault) return [...kinds.filter((kind) => kind !== 'absent'), ...kindsOfLiteral(holder.right)]
  const state = holder.type === 'ArrayPattern' && outer.type === 'VariableDeclarator' ? outer.init : undefined
  if (state?.type !== 'CallExpression' || writtenName(state.callee) !== 'useState') return kinds
  return [...kinds, ...(state.arguments[0] ? kindsOfLiteral(state.arguments[0]) : (['absent'] as const))]
}

function kindsOfLiteral(node: Node): ValueKind[] {
  if (node.type === 'TemplateLiteral') return ['text']
  if (node.type === 'ArrayExpression') return ['list']
  if (node.type === 'ObjectExpression') return ['object']
  if (node.type !== 'Literal') return ['unknown']
  if (node.value === null) return ['absent']
  return [typeof node.value === 'string' ? 'text' : typeof node.value === 'boolean' ? 'boolean' : 'number']
}

/** The kinds of value that an expression may have, as far as its own file shows. */
export function valueKinds(source: Script, written: Node): ValueKind[] {
  const of = (inner: Node): ValueKind[] => valueKinds(source, inner)
  const present = (inner: Node): ValueKind[] => of(inner).filter((kind) => kind !== 'absent')
  if (written.type === 'TSNonNullExpression') return present(written.expression)
  if (written.type === 'ChainExpression') return ['absent', ...of(written.expression)]
  const node = source.valueOf(written)
  if (node !== bare(written) && source.parentOf(node).type === 'ChainExpression')
    return of(source.parentOf(node))

  switch (node.type) {
    case 'Identifier':
      return kindsOfVariable(source, node)
    case 'MemberExpression':
      return writtenName(node) === 'length' ? ['number'] : kindsOfProperty(source, writtenName(node))
    case 'CallExpression':
      return [RESULTS.find(([callee]) => callee.test(writtenName(node.callee) ?? ''))?.[1] ?? 'unknown']
    case 'ConditionalExpression':
      return [...of(node.consequent), ...of(node.alternate)]
    case 'LogicalExpression':
      return [...(node.operator === '&&' ? of(node.left) : present(node.left)), ...of(node.right)]
    case 'UnaryExpression':
      return [UNARY[node.operator] ?? 'number']
    case 'BinaryExpression':
      if (/^([=!]==?|[<>]=?|in|instanceof)$/.test(node.operator)) return ['boolean']
      return node.operator === '+' && [...of(node.left), ...of(node.right)].includes('text')
        ? ['text']
        : ['number']
    default:
      return kindsOfLiteral(node)
  }
}

import type { Node } from 'oxc-parser'
import { writtenName } from '../../app-code/edit/expressions.js'
import type { Script } from '../../app-code/edit/script.js'
import { isWrittenString } from '../find/string-parts.js'

const GIVES_TEXT =
  /^(String|Number|parseInt|parseFloat|toString|toFixed|toLocale\w*String|to(Upper|Lower)Case|trim|join|round|floor|ceil|getFullYear)$/

function isTextType(type: Node | undefined): boolean {
  if (type?.type === 'TSUnionType') return type.types.every(isTextType)
  return type?.type === 'TSStringKeyword' || type?.type === 'TSNumberKeyword'
}

function annotationOf(node: Node): Node | undefined {
  const { typeAnnotation, optional } = node as {
    typeAnnotation?: { typeAnnotation: Node }
    optional?: boolean
  }
  return optional ? undefined : typeAnnotation?.typeAnnotation
}

/** The members of an object's type, if this file spells them out. */
function membersOf(source: Script, type: Node | undefined): Node[] {
  if (type?.type === 'TSTypeLiteral') return type.members
  const declared = type?.type === 'TSTypeReference' ? source.declarationOf(type.typeName) : undefined
  if (declared?.type === 'TSInterfaceDeclaration') return declared.body.body
  const isLiteral =
    declared?.type === 'TSTypeAliasDeclaration' && declared.typeAnnotation.type === 'TSTypeLiteral'
  return isLiteral ? membersOf(source, declared.typeAnnotation) : []
}

function memberType(source: Script, type: Node | undefined, name: string | undefined): Node | undefined {
  const member = membersOf(source, type).find(
    (one) => one.type === 'TSPropertySignature' && writtenName(one.key) === name,
  )
  return member && annotationOf(member)
}

/** The type that this file writes for a variable, a destructured prop or a member of one. */
function writtenType(source: Script, node: Node): Node | undefined {
  if (node.type === 'MemberExpression')
    return memberType(source, writtenType(source, node.object), writtenName(node))
  const [name] = source.syntax.variableOf(node)?.declarations ?? []
  if (!name) return undefined
  const holder = source.parentOf(name)
  if (holder.type !== 'Property') return annotationOf(name)
  return memberType(source, annotationOf(source.parentOf(holder)), writtenName(holder))
}

/** Whether a variable is the state of `useState(0)` or `useState('')`. */
function isTextState(source: Script, node: Node): boolean {
  const pattern = source.declarationOf(node)
  if (pattern?.type !== 'ArrayPattern' || writtenName(pattern.elements[0] ?? undefined) !== writtenName(node))
    return false
  const declarator = source.parentOf(pattern)
  const call = declarator.type === 'VariableDeclarator' ? declarator.init : undefined
  if (call?.type !== 'CallExpression' || writtenName(call.callee) !== 'useState') return false
  if (call.typeArguments) return isTextType(call.typeArguments.params[0])
  return call.arguments[0]?.type === 'Literal' && isTextValue(source, call.arguments[0])
}

/** Whether this file alone shows that a value is a string or a number, and never an element or `undefined`. */
export function isTextValue(source: Script, node: Node): boolean {
  if (node.type === 'TSAsExpression') return isTextType(node.typeAnnotation)
  switch (node.type) {
    case 'Literal':
      return typeof node.value === 'string' || typeof node.value === 'number'
    case 'BinaryExpression':
      return /^([-+*/%]|\*\*)$/.test(node.operator)
    case 'ConditionalExpression':
      return isTextValue(source, node.consequent) && isTextValue(source, node.alternate)
    case 'LogicalExpression':
      return isTextValue(source, node.left) && isTextValue(source, node.right)
    case 'CallExpression':
      return GIVES_TEXT.test(writtenName(node.callee) ?? '')
    case 'MemberExpression':
      return writtenName(node) === 'length' || isTextType(writtenType(source, node))
    case 'Identifier': {
      const type = writtenType(source, node)
      if (type) return isTextType(type)
      const declarator = source.declarationOf(node)
      const value =
        declarator?.type === 'VariableDeclarator' && source.valueOf(node) !== node && declarator.init
      return value ? isTextValue(source, value) : isTextState(source, node)
    }
    default:
      return isWrittenString(node)
  }
}

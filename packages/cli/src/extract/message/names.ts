import type { Node } from 'oxc-parser'
import { bare, writtenName } from '../../app-code/edit/expressions.js'
import { elementName } from '../find/elements.js'

/** Joins words as `signIn`. It drops digits at the start, so that the result can follow a dot. */
export function camelCase(words: string[]): string {
  const capitalize = ([first = '', ...rest]: string): string => first.toUpperCase() + rest.join('')
  const start = words.findIndex((word) => /^\p{L}/u.test(word))
  const kept = start < 0 ? [] : words.slice(start).map((word) => word.toLowerCase())
  return kept.map((word, at) => (at ? capitalize(word) : word)).join('')
}

/** The words of a text or of a name such as `UserCard`, with no accents on Latin letters. */
export function splitWords(text: string): string[] {
  const plain = text.normalize('NFD').replace(/(?<=[a-z])\p{M}+|['’]/giu, '')
  const spaced = plain.normalize().replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu, ' ')
  return spaced.match(/[\p{L}\p{Nd}][\p{L}\p{M}\p{Nd}]*/gu) ?? []
}

function describe(wrapped: Node): string | undefined {
  const node = bare(wrapped)
  switch (node.type) {
    case 'MemberExpression':
      if (/^(length|size)$/.test(writtenName(node) ?? '')) return 'count'
      return node.computed || writtenName(node) === 'current' ? describe(node.object) : writtenName(node)
    case 'CallExpression': {
      const {
        callee,
        arguments: [first],
      } = node
      const name = writtenName(callee) ?? ''
      if (/^get[A-Z]/.test(name)) return name.slice(3)
      if (callee.type === 'MemberExpression' && /^(to[A-Z]|(trim|join|map|slice)$)/.test(name))
        return describe(callee.object)
      return (first && describe(first)) ?? name
    }
    case 'ConditionalExpression':
      return describe(node.consequent) ?? describe(node.alternate)
    case 'LogicalExpression':
    case 'BinaryExpression':
      return describe(node.left) ?? describe(node.right)
    case 'UnaryExpression':
      return describe(node.argument)
    case 'TemplateLiteral':
      return node.expressions.map(describe).at(-1)
    case 'JSXElement': {
      const [value, another] = node.children.filter(({ type }) => type === 'JSXExpressionContainer')
      return (value && !another ? describe(value) : undefined) ?? elementName(node)
    }
    default:
      return node.type === 'Identifier' ? node.name : undefined
  }
}

/** Other tools read only ASCII in the name of an argument or a tag. */
function asName(text = ''): string {
  return camelCase(splitWords(text)).replace(/\W/g, '').replace(/^\d+/, '') || 'value'
}

/** What a translator sees in place of a value: `name` for `user.name`, and `count` for `items.length`. */
export function valueName(node: Node): string {
  return asName(describe(node))
}

export function tagName(element: Node): string {
  const name = elementName(element)
  return /^a$|Link$/.test(name) ? 'link' : asName(name)
}

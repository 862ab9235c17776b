import type { Node, ObjectPattern } from 'oxc-parser'
import type { Code } from '../../app-code/edit/editor.js'
import { isFunction } from '../../app-code/edit/expressions.js'
import type { Rewrite } from '../rewrite.js'

/** Takes the `unread` variables out of a pattern of props, and adds `lang` if a class reads it from there. */
export function editPattern(
  rewrite: Rewrite,
  pattern: ObjectPattern,
  unread: Node[],
  isDropped: boolean,
): void {
  const { source, editor, classLang } = rewrite
  const { properties } = pattern
  // While the old prop is still passed, taking it out of the pattern would put it into the rest.
  const mayRemove = isDropped || properties.every(({ type }) => type !== 'RestElement')
  const kept = properties.filter((one) => !mayRemove || !unread.includes(one.value as Node))
  const name = classLang.added.get(pattern)
  if (!name && kept.length === properties.length) return
  const items: Code[] = [
    ...(name ? [[name === 'lang' ? name : `lang: ${name}`]] : []),
    ...kept.map((one) => [one]),
  ]

  const [holder, statement] = source.ancestorsOf(pattern) as [Node, Node]
  if (!items.length && statement.type === 'VariableDeclaration' && statement.declarations.length === 1) {
    return editor.removeStatement(statement)
  }
  const braces = {
    start: pattern.start,
    end: (pattern.typeAnnotation as Node | undefined)?.start ?? pattern.end,
  }
  const isOnlyParameter = isFunction(holder) && holder.params.length === 1 && !pattern.typeAnnotation
  if (!items.length) return editor.replace(braces, isOnlyParameter ? [] : ['{}'])
  const list = editor.style.list('{}', items, pattern, properties[0])
  // No comma may follow a rest element.
  if (kept.at(-1)?.type === 'RestElement' && list.at(-3) === ',') list.splice(-3, 1)
  editor.replace(braces, list)
}

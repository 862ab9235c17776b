import type { Group, Node } from '../catalogs/tree.js'
import type { ReviewedLanguage } from '../check/review-languages.js'
import type { WorkCache } from '../work-cache.js'
import { isComplete, type ShippedLanguage } from './shipped-languages.js'

function isTree(value: unknown): value is Group {
  return (value as Group | undefined)?.kind === 'group'
}

/** Whether two trees give the same code. The line that a message is written on does not count. */
function isSameNode(a: Node, b: Node): boolean {
  if (a === b) return true
  if (a.kind !== 'group' && b.kind !== 'group')
    return a.kind === b.kind && a.text === b.text && a.locale === b.locale
  if (a.kind !== 'group' || b.kind !== 'group') return false
  if (a.isList !== b.isList || a.children.size !== b.children.size) return false
  const others = b.children.entries()
  for (const [key, node] of a.children) {
    const [otherKey, other] = others.next().value!
    if (key !== otherKey || !isSameNode(node, other)) return false
  }
  return true
}

/**
 * Runs `compile` for one catalog, unless its module would be the same as last time. After an edit of the default
 * language, every translation is reviewed again and has new trees. So trees are compared by what they hold, and
 * only a language whose usable messages or whose gaps have changed is compiled again.
 */
export function compileChanged<T>(
  cache: WorkCache,
  [language, base, namespace]: [language: ShippedLanguage, base: ReviewedLanguage, namespace: string],
  compile: () => T,
): T {
  const catalog = language.catalogs.get(namespace)
  const inputs = [
    language.name,
    base.code,
    isComplete(language, base, namespace),
    catalog?.kept,
    language.gaps?.get(namespace),
    catalog?.script?.code,
    catalog?.script && JSON.stringify(catalog.omitted),
  ]
  const isSame = (a: unknown, b: unknown): boolean => (isTree(a) && isTree(b) ? isSameNode(a, b) : a === b)
  return cache.reuse(`compile ${language.code}/${namespace}`, inputs, compile, isSame)
}

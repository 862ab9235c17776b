import type { ArrayExpression, CallExpression, Node } from 'oxc-parser'
import { contains, writtenName, bare } from '../app-code/edit/expressions.js'
import type { Site } from './site.js'
import type { Rewrite } from './rewrite.js'

function update(rewrite: Rewrite, call: CallExpression, list: ArrayExpression, sites: Site[]): void {
  const { source, editor, hooks } = rewrite
  const callback = call.arguments[call.arguments.indexOf(list) - 1]!
  const items = list.elements.filter((item) => !!item)
  const old = sites.filter(
    ({ kind, node }) => kind === 'dependency' && source.parentOf(source.wrapped(node)) === list,
  )

  // A list that left `t` out does not gain `lang`, or an effect would run at new times. But a callback read
  // the language of the moment, and <Trans> rendered by itself.
  const isLive = (reader: Node): boolean =>
    writtenName(call.callee) === 'useCallback' || reader.type === 'JSXElement'
  const needed = hooks.readIn(callback).filter(({ readers }) => old.length || readers.some(isLive))
  const names = needed.map(({ name }) => name)

  const gone = old.filter((site) => {
    if (site.origin.doubt) return false
    const uses = source.usesOf(site.node).filter((use) => contains(callback, use))
    if (site.node.type !== 'Identifier' || uses.some((use) => editor.keeps(use))) return false
    // With no use, it is there only to follow the language.
    const { hook, component, parameter } = site.origin
    if (parameter || (!uses.length && (hook ?? component))) names.push(rewrite.lang(site))
    return true
  })

  const added = [...new Set(names)].filter(
    (name) => !items.some((item) => item.type === 'Identifier' && item.name === name),
  )
  if (!added.length && !gone.length) return
  if (added.length === 1 && gone.length === 1) return editor.replace(gone[0]!.node, added)
  const isGone = (item: Node): boolean => gone.some(({ node }) => node === bare(item))
  const kept = [...items.filter((item) => !isGone(item)), ...added].map((item) => [item])
  editor.replace(list, editor.style.list('[]', kept, list, items[0]))
}

/** Has each hook's list of dependencies name what its callback reads now. */
export function updateDependencies(rewrite: Rewrite, sites: Site[]): void {
  for (const node of rewrite.source.syntax.nodes) {
    if (node.type !== 'CallExpression' || !/^use[A-Z]/.test(writtenName(node.callee) ?? '')) continue
    const list = node.arguments.find((argument, at) => at > 0 && argument.type === 'ArrayExpression')
    if (list?.type === 'ArrayExpression') update(rewrite, node, list, sites)
  }
}

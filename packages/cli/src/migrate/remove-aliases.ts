import type { Node, VariableDeclarator } from 'oxc-parser'
import type { Rewrite } from './rewrite.js'

/** Removes the variables that held a part of the old library, where nothing reads them any more. */
export function removeAliases({ source, editor }: Rewrite, aliases: VariableDeclarator[]): void {
  const isRead = (identifier: Node): boolean => source.usesOf(identifier).some((use) => editor.keeps(use))
  const removed = new Set<Node>()

  for (const declarator of aliases.toReversed()) {
    const { id } = declarator
    const items: Node[] =
      id.type === 'ObjectPattern'
        ? id.properties
        : id.type === 'ArrayPattern'
          ? id.elements.filter((item) => !!item)
          : [id]
    const kept = items.filter((item) => isRead(item.type === 'Property' ? item.value : item))
    const declaration = source.parentOf(declarator)
    if (kept.length === items.length || declaration.type !== 'VariableDeclaration') continue

    if (!kept.length) removed.add(declarator)
    else if (id.type === 'ObjectPattern') {
      editor.replace(
        id,
        editor.style.list(
          '{}',
          kept.map((item) => [item]),
          id,
          items[0],
        ),
      )
    } else if (id.type === 'ArrayPattern') {
      const places = id.elements.slice(0, id.elements.indexOf(kept.at(-1) as never) + 1)
      editor.replace(
        id,
        editor.style.list(
          '[]',
          places.map((item) => (item && kept.includes(item) ? [item] : [])),
          id,
        ),
      )
    }
    if (kept.length) continue

    const others = declaration.declarations.filter((other) => !removed.has(other))
    const isLast = !aliases.slice(0, aliases.indexOf(declarator)).some((other) => others.includes(other))
    if (!others.length) editor.removeStatement(declaration)
    else if (isLast) {
      const list = others.flatMap((other, at) => (at ? [', ', other] : [other]))
      const ending = source.code.slice(declaration.declarations.at(-1)!.end, declaration.end)
      editor.replace(declaration, [`${declaration.kind} `, ...list, ending])
    }
  }
}

import type { Node } from 'oxc-parser'
import type { Syntax } from '../app-code/syntax.js'
import { findProperties } from '../catalogs/key-places.js'

function declarationOf(name: string, { nodes: [program] }: Syntax): Node | undefined {
  const body: Node[] = program?.type === 'Program' ? program.body : []
  return body
    .flatMap((node): Node[] => (node.type === 'VariableDeclaration' ? node.declarations : [node]))
    .find((node) => 'id' in node && node.id?.type === 'Identifier' && node.id.name === name)
}

/** For each node, the strings that are written anywhere inside it, in the order of the code. */
function stringsByNode({ nodes, parentOf }: Syntax): Map<Node, string[]> {
  const strings = new Map<Node, string[]>()
  for (const node of nodes.toSorted((a, b) => a.start - b.start)) {
    const text = textOf(node, parentOf(node))
    if (text === undefined) continue
    for (let holder = node; holder; holder = parentOf(holder)) {
      if (!strings.has(holder)) strings.set(holder, [])
      strings.get(holder)!.push(text)
    }
  }
  return strings
}

function textOf(node: Node, parent: Node): string | undefined {
  if (node.type === 'TemplateElement') return node.value.cooked ?? ''
  // A quoted key is a name, which a formatter may write without its quotes.
  const isName =
    parent && 'key' in parent && parent.key === node && !('computed' in parent && parent.computed)
  return node.type === 'Literal' && typeof node.value === 'string' && !isName ? node.value : undefined
}

/**
 * Makes a function that gives the words of a function message: the strings that are written in it, joined by
 * "…". Unlike its code, they stay the same when the file is formatted or a parameter is renamed.
 */
export function functionWords(bundle: Syntax): (path: string[]) => string {
  const propertyAt = findProperties(bundle)
  const strings = stringsByNode(bundle)
  return function wordsAt(path) {
    const value = propertyAt(path)?.value
    const code = value?.type === 'Identifier' ? declarationOf(value.name, bundle) : value
    return (code && strings.get(code)?.join('…')) ?? ''
  }
}

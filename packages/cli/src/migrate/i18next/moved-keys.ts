import type { Node } from 'oxc-parser'
import { choicesOf, staticText } from '../../app-code/edit/expressions.js'
import type { Script } from '../../app-code/edit/script.js'
import type { Site } from './find-sites.js'
import type { Note } from '../note.js'
import { pathOf, type Catalog } from './catalog.js'

const QUOTED = /(?=(['"`])([^'"`\n]{3,200})\1)/g

/** The path that a key has now, if `translate` would not find it as it is written. */
function movedTo(catalog: Catalog, written: string): string | undefined {
  // A lone word is too likely to be something else.
  if (!/[.:_]/.test(written)) return undefined
  const { namespace = catalog.namespacesFor(undefined)[0]!, key } = catalog.split(written)
  const target = catalog.find(namespace, key)
  return target && pathOf(target) !== written ? pathOf(target) : undefined
}

function keysOf({ node }: Site): Node[] {
  const attributes = node.type === 'JSXElement' ? node.openingElement.attributes : []
  const given =
    node.type === 'CallExpression'
      ? node.arguments.slice(0, 1)
      : attributes.flatMap((one) => (one.type === 'JSXAttribute' && one.value) || [])
  return given
    .flatMap(choicesOf)
    .flatMap((key): Node[] =>
      key.type === 'ArrayExpression' ? key.elements.filter((item) => !!item) : [key],
    )
}

/** Whether a file is worth parsing for `findMovedKeys`. */
export function mayHoldMovedKeys(text: string, catalog: Catalog): boolean {
  return [...text.matchAll(QUOTED)].some((quoted) => movedTo(catalog, quoted[2]!))
}

/** Finds the strings that hold a key as data, where that key has another path now. */
export function findMovedKeys(source: Script, sites: Site[], catalog: Catalog): Note[] {
  const direct = new Set(sites.flatMap(keysOf))
  return source.syntax.nodes.flatMap((node): Note[] => {
    const key = node.type === 'Literal' || node.type === 'TemplateLiteral' ? staticText(node) : undefined
    const path = key && !direct.has(node) && movedTo(catalog, key)
    const parent = path ? source.parentOf(node) : undefined
    if (!parent || (parent.type === 'Property' && parent.key === node)) return []
    const message = `This key is kept as data, and its message is now "${path}".`
    return [{ node, code: 'REVIEW', key, message, fix: 'Write that here, and show it with translate.' }]
  })
}

import type { Node } from 'oxc-parser'
import type { Problem } from '../../problem.js'
import type { Script } from '../edit/script.js'
import { choicesOf, writtenName, staticText } from '../edit/expressions.js'
import type { Found, Site } from '../find-sites.js'
import { pathOf, type Catalog } from './catalog.js'
import type { App } from './read-app.js'

const QUOTED = /(['"`])([^'"`\n]{3,200})\1/g

/** The path that a key has now, if `translate` would not find it as it is written. */
function movedTo(catalog: Catalog, written: string): string | undefined {
  // A lone word is too likely to be something else.
  if (!/[.:_]/.test(written)) return undefined
  const { namespace = catalog.defaultNamespace, key } = catalog.split(written)
  const target = catalog.find(namespace, key)
  return target && pathOf(target) !== written ? pathOf(target) : undefined
}

function keysOf({ node }: Site): Node[] {
  if (node.type === 'CallExpression') return node.arguments.slice(0, 1).flatMap(choicesOf)
  const attributes = node.type === 'JSXElement' ? node.openingElement.attributes : []
  return attributes.flatMap((one) => (one.type === 'JSXAttribute' && one.value ? choicesOf(one.value) : []))
}

/** Finds the strings that hold a key as data, where that key has another path now. */
export async function findMovedKeys(app: App, found: Map<Script, Found>): Promise<Problem[]> {
  const holders = await app.sources.where((text) =>
    [...text.matchAll(QUOTED)].some((quoted) => movedTo(app.catalog, quoted[2]!)),
  )
  return holders.flatMap((source) => {
    const direct = new Set(found.get(source)?.sites.flatMap(keysOf))
    return source.syntax.nodes.flatMap((node): Problem[] => {
      const key = node.type === 'Literal' || node.type === 'TemplateLiteral' ? staticText(node) : undefined
      const path = key && !direct.has(node) && movedTo(app.catalog, key)
      const parent = path ? source.parentOf(node) : undefined
      if (!parent || (parent.type === 'Property' && writtenName(parent) === key && parent.key === node)) return []
      const message = `This key is kept as data, and its message is now "${path}".`
      const fix = 'Write that here, and show it with translate(lang, key).'
      const place = { file: source.file, line: source.lineOf(node), key }
      return [{ severity: 'warning', code: 'REVIEW', ...place, message, fix }]
    })
  })
}

import { PACKED_SEPARATOR } from '@intl-state/core/internal/build'
import type { Group, Node } from '../catalogs/tree.js'
import { lazyCatalogCode } from './lazy-catalog-code.js'

/** With fewer messages at its top level, a catalog would gain less than the code that unpacks it weighs. */
const LEAST_PACKED = 500

/** A message as `packedCatalog` reads it, if it has such a form. */
function packedText(node: Node): string | undefined {
  if (node.kind === 'group') return undefined
  const { text, compiled = text, locale } = node
  const isText = typeof compiled === 'string'
  const packed = isText ? compiled : JSON.stringify(compiled)
  const isMisread = packed.includes(PACKED_SEPARATOR) || (isText ? packed.startsWith('[') : !!locale)
  return isMisread ? undefined : packed
}

/**
 * Writes a large flat catalog as a call of `packedCatalog`, and gives nothing for any other. Keys beside keys and
 * text beside text also gzip better.
 */
export function packedCatalogCode(catalog: Group): string | undefined {
  const keys = [...catalog.children.keys()]
  if (keys.some((key) => key.includes(PACKED_SEPARATOR))) return undefined
  const children = [...catalog.children]
  const texts = children.map(([, node]) => packedText(node))
  const others = new Map(children.filter((_, place) => texts[place] === undefined))
  if (keys.length - others.size < LEAST_PACKED) return undefined

  const args = [
    JSON.stringify(keys.join(PACKED_SEPARATOR)),
    JSON.stringify(texts.join(PACKED_SEPARATOR)),
    lazyCatalogCode({ ...catalog, children: others }),
  ]
  if (texts.some((text) => text?.startsWith('['))) args.push('__patternMessage')
  return `__packedCatalog(${args})`
}

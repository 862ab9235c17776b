import { countMessages, type Group } from '../catalogs/tree.js'
import { catalogCode, messageCode } from './catalog-code.js'

/** A smaller catalog runs in a millisecond or two, and getters would only add bytes to it. */
const LEAST_IN_CATALOG = 500
const LEAST_IN_GROUP = 20

/**
 * Writes a tree as an expression whose large groups are getters. An engine only skims a function until it is
 * called, so a page pays for the groups that it reads. Each is made once, and keeps its identity.
 */
export function lazyCatalogCode(catalog: Group): string {
  if (countMessages(catalog) < LEAST_IN_CATALOG) return catalogCode(catalog)
  let getters = 0

  function groupCode(group: Group): string {
    if (group.isList) return catalogCode(group)
    const properties = [...group.children].map(([key, node]) => {
      const name = JSON.stringify(key)
      if (node.kind !== 'group') return `${name}:${messageCode(node.compiled ?? node.text, node.locale)}`
      if (countMessages(node) < LEAST_IN_GROUP) return `${name}:${catalogCode(node)}`
      return `get ${name}(){return groups[${getters++}]??=${groupCode(node)}}`
    })
    return `{${properties}}`
  }

  const code = groupCode(catalog)
  return getters ? `((groups)=>(${code}))([])` : code
}

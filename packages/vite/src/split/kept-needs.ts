import { keysMatching, type KeyIndex } from '@intl-state/cli/internal/analysis'
import { noNeeds, type Needs } from './needs.js'

/** What `keep` names. A pattern that names nothing is a mistake, which would show only to visitors. */
export function keptNeeds(patterns: string[], index: KeyIndex, warn: (text: string) => void): Needs {
  const needs = noNeeds()
  for (const pattern of patterns) {
    const keys = keysMatching(index, pattern)
    if (!keys.length) warn(`No key matches ${JSON.stringify(pattern)} of \`keep\`.`)
    for (const key of keys) {
      const { list } = index.messages.get(key)!
      if (list) needs.prefixes.add(`${list}.`)
      else needs.keys.add(key)
    }
    // As a prefix, it also tells the page that a key which is not among these does not exist.
    if (/^[^*]*\*$/.test(pattern)) needs.prefixes.add(pattern.slice(0, -1))
    else if (index.groups.has(pattern)) needs.prefixes.add(`${pattern}.`)
  }
  return needs
}

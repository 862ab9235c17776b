import { keysMatching, type KeyIndex } from '@intl-state/cli/internal/analysis'
import { noNeeds, type Needs } from './needs.js'

/** The messages that `keep` names. It warns of a pattern that matches no key, since only visitors would notice a typo. */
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
    // A prefix also tells the page that it has every such key, so an unknown one does not count as missed.
    if (/^[^*]*\*$/.test(pattern)) needs.prefixes.add(pattern.slice(0, -1))
    else if (index.groups.has(pattern)) needs.prefixes.add(`${pattern}.`)
  }
  return needs
}

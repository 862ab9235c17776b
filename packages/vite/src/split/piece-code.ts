import { nameIn, type KeyIndex } from '@intl-state/cli/internal/analysis'
import {
  catalogCode,
  countMessages,
  mapTree,
  messageCode,
  type Group,
  type Node,
} from '@intl-state/cli/internal/build'
import { namesIn, type Needs } from './needs.js'

/** The part of the default's catalog that a piece has. */
export function selectMessages(defaults: Group, needs: Needs, index: KeyIndex): Group {
  const names = namesIn(needs, index)
  return mapTree(defaults, (message, path) => (names.has(path.reduce(nameIn)) ? message : undefined))
}

/** A list is read all at once, so it is never cut. */
function isBranch(node: Node | undefined): node is Group {
  return node?.kind === 'group' && !node.isList
}

function leafCode(node: Node): string {
  return node.kind === 'group' ? catalogCode(node) : messageCode(node.compiled ?? node.text, node.locale)
}

function objectCode(properties: [key: string, code: string][]): string {
  return `{${properties.map(([key, code]) => `${/^[a-z_$][\w$]*$/i.test(key) ? key : JSON.stringify(key)}:${code}`)}}`
}

/** What a translation has of the selection, in its own order. */
function ownCode(selected: Group, own: Group): string {
  return objectCode(
    [...own.children]
      .filter(([key]) => selected.children.has(key))
      .map(([key, node]) => {
        const model = selected.children.get(key)
        return [key, isBranch(model) && isBranch(node) ? ownCode(model, node) : leafCode(node)]
      }),
  )
}

/** The default's text for what a translation lacks. A group that may be listed names all its keys, for their order. */
function gapsCode(selected: Group, own: Node | undefined, prefixes: string[], path = ''): string | undefined {
  const gaps = [...selected.children].map(([key, node]): [string, string | undefined] => {
    const translated = isBranch(own) ? own.children.get(key) : undefined
    if (isBranch(node)) return [key, gapsCode(node, translated, prefixes, `${path}${key}.`)]
    return [key, translated && countMessages(translated) === countMessages(node) ? undefined : leafCode(node)]
  })
  if (!gaps.some(([, code]) => code)) return undefined
  const isListed = prefixes.some((prefix) => path.startsWith(prefix))
  return objectCode(gaps.filter(([, code]) => code || isListed).map(([key, code]) => [key, code ?? 'null']))
}

/** Writes a `PieceModule`. Gaps cannot be filled from a default language that is a script. */
export function pieceCode(selected: Group, own: Group, needs: Needs, fillsGaps: boolean): string {
  const prefixes = [...needs.prefixes].sort()
  const gaps = (fillsGaps && gapsCode(selected, own, prefixes)) || '{}'
  return `export default __patternMessage=>[${ownCode(selected, own)},${gaps},${JSON.stringify(prefixes)}]\n`
}

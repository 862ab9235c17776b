import { countMessages, mapTree, nodeAt, type Group, type Node } from '@intl-state/cli/internal/build'
import { HELPERS, type LeafCode } from './leaf-code.js'
import { shortCode } from './short-code.js'
import type { Numbered } from './short-keys.js'

/** A list is read all at once, so it is never cut. */
function isBranch(node: Node | undefined): node is Group {
  return node?.kind === 'group' && !node.isList
}

function objectCode(properties: [key: string, code: string][]): string {
  return `{${properties.map(([key, code]) => `${/^[a-z_$][\w$]*$/i.test(key) ? key : JSON.stringify(key)}:${code}`)}}`
}

/** What a translation has of the selection, in its own order. */
function ownCode(selected: Group, own: Group, codeOf: LeafCode): string {
  return objectCode(
    (selected.children.size ? [...own.children.keys()] : [])
      .filter((key) => selected.children.has(key))
      .map((key) => {
        const [model, node] = [selected.children.get(key), own.children.get(key)!]
        return [key, isBranch(model) && isBranch(node) ? ownCode(model, node, codeOf) : codeOf(node)]
      }),
  )
}

/** The default's text for what a translation lacks. A group that may be listed names all its keys, for their order. */
function gapsCode(
  selected: Group,
  own: Node | undefined,
  prefixes: string[],
  leafCode: LeafCode,
  path = '',
): string | undefined {
  const gaps = [...selected.children].map(([key, node]): [string, string | undefined] => {
    const translated = isBranch(own) ? own.children.get(key) : undefined
    if (isBranch(node)) return [key, gapsCode(node, translated, prefixes, leafCode, `${path}${key}.`)]
    return [key, translated && countMessages(translated) === countMessages(node) ? undefined : leafCode(node)]
  })
  if (!gaps.some(([, code]) => code)) return undefined
  const isListed = prefixes.some((prefix) => path.startsWith(prefix))
  return objectCode(gaps.filter(([, code]) => code || isListed).map(([key, code]) => [key, code ?? 'null']))
}

/** What a piece has, in any language. */
export interface Contents {
  /** The default's part of it, but for the short keys. */
  selected: Group
  prefixes: string[]
  /** The keys that chunks name, by chunk. */
  unnamed: [chunk: number, paths: string[][]][]
  short: Numbered[]
}

/** Makes what writes one `PieceModule` for any language. A default that is a script cannot fill gaps. */
export function pieceWriter(
  { selected, prefixes, unnamed, short }: Contents,
  defaults: Group | undefined,
): (own: Group, leafCode: LeafCode) => string {
  const unnamedMessages = new Set(unnamed.flatMap(([, paths]) => paths.map((path) => nodeAt(selected, path))))
  return (own, leafCode) => {
    const lists = unnamed.map(([chunk, paths]) => {
      // A gap is a hole in the list, and has its name among the gaps.
      const messages = paths.map((path) => nodeAt(own, path)).map((node) => node && leafCode(node))
      return `${chunk}:[${messages}]`
    })
    const named = mapTree(selected, (message, path) =>
      unnamedMessages.has(message) && nodeAt(own, path) ? undefined : message,
    )
    const gaps = (defaults && gapsCode(named, own, prefixes, leafCode)) || '{}'
    const [runs, gapRuns] = shortCode(short, own, defaults, leafCode)
    const items = [ownCode(named, own, leafCode), runs, gaps, gapRuns, JSON.stringify(prefixes), `{${lists}}`]
    while (items.length > 1 && /^(\{\}|\[\])$/.test(items.at(-1)!)) items.pop()
    return `export default${HELPERS}=>[${items}]\n`
  }
}

/** Writes the `PieceModule` that has a whole language. A message with a short key is written once for both keys. */
export function wholeCode(own: Group, short: Numbered[], leafCode: LeafCode): string {
  const ids = new Map(short.map(({ id, path }) => [nodeAt(own, path), id]))
  const codeOf = (node: Node): string => (ids.has(node) ? `s[${ids.get(node)}]=` : '') + leafCode(node)
  return `export default${HELPERS}=>{const s=[];return[${ownCode(own, own, codeOf)},{0:s}]}\n`
}

import {
  catalogCode,
  countMessages,
  mapTree,
  messageCode,
  nodeAt,
  type Group,
  type Node,
} from '@intl-state/cli/internal/build'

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
    (selected.children.size ? [...own.children.keys()] : [])
      .filter((key) => selected.children.has(key))
      .map((key) => {
        const [model, node] = [selected.children.get(key), own.children.get(key)!]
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

/**
 * Makes what writes one `PieceModule` for any language. `unnamed` has the keys that chunks name, by chunk.
 * Gaps cannot be filled from a default language that is a script.
 */
export function pieceWriter(
  selected: Group,
  prefixes: string[],
  unnamed: [chunk: number, paths: string[][]][],
  fillsGaps: boolean,
): (own: Group) => string {
  const unnamedMessages = new Set(unnamed.flatMap(([, paths]) => paths.map((path) => nodeAt(selected, path))))
  return (own) => {
    const lists = unnamed.map(([chunk, paths]) => {
      // A gap is a hole in the list, and has its name among the gaps.
      const messages = paths.map((path) => nodeAt(own, path)).map((node) => node && leafCode(node))
      return `${chunk}:[${messages}]`
    })
    const named = mapTree(selected, (message, path) =>
      unnamedMessages.has(message) && nodeAt(own, path) ? undefined : message,
    )
    const gaps = (fillsGaps && gapsCode(named, own, prefixes)) || '{}'
    const piece = `[${ownCode(named, own)},${gaps},${JSON.stringify(prefixes)},{${lists}}]`
    return `export default __patternMessage=>${piece}\n`
  }
}

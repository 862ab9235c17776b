import {
  catalogCode,
  countMessages,
  messageCode,
  type Group,
  type Node,
} from '@intl-state/cli/internal/build'

/** Whether a node is a group that a piece may have a part of. An app reads a list all at once, so a list is never cut. */
function isBranch(node: Node | undefined): node is Group {
  return node?.kind === 'group' && !node.isList
}

/** Writes a message, or a list with all its items. */
function leafCode(node: Node): string {
  return node.kind === 'group' ? catalogCode(node) : messageCode(node.compiled ?? node.text, node.locale)
}

function keyCode(key: string): string {
  return /^[a-z_$][\w$]*$/i.test(key) ? key : JSON.stringify(key)
}

function objectCode(properties: [key: string, code: string][]): string {
  return `{${properties.map(([key, code]) => `${keyCode(key)}:${code}`)}}`
}

/** Writes the selected messages that a translation has, in the translation's own order. */
function ownCode(selected: Group, own: Group): string {
  return objectCode(
    [...own.children.keys()]
      .filter((key) => selected.children.has(key))
      .map((key) => {
        const [model, node] = [selected.children.get(key), own.children.get(key)!]
        return [key, isBranch(model) && isBranch(node) ? ownCode(model, node) : leafCode(node)]
      }),
  )
}

/**
 * Writes the default's text for the selected messages that a translation lacks. If the app may list a group, its
 * other keys are written as `null`, so that the list has the same order as with whole catalogs.
 */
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

/** What a piece has, in any language. */
export interface Contents {
  /** The piece's messages in the default language. */
  selected: Group
  prefixes: string[]
}

/** Writes a `PieceModule` for one language. */
export function pieceCode({ selected, prefixes }: Contents, own: Group): string {
  const gaps = gapsCode(selected, own, prefixes)
  return `export default __patternMessage=>[${ownCode(selected, own)},${gaps ?? '{}'},${JSON.stringify(prefixes)}]\n`
}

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

function nodeCode(node: Node): string {
  return node.kind === 'group' ? catalogCode(node) : messageCode(node.compiled ?? node.text, node.locale)
}

/** A list is read all at once, so it comes entire, and so does the default's if the translation has gaps. */
function leafCode(selected: Node, own: Node | undefined, fillsGaps: boolean): string | undefined {
  const isComplete = own && countMessages(own) === countMessages(selected)
  if (isComplete || !fillsGaps) return own && nodeCode(own)
  return `gap(${[selected, ...(own ? [own] : [])].map(nodeCode)})`
}

/** The keys are in the order in which a whole catalog lists them: the translation's, and then its gaps. */
function groupCode(selected: Group, own: Node | undefined, fillsGaps: boolean): string {
  const translated = own?.kind === 'group' ? own.children : new Map<string, Node>()
  const keys = new Set<string>()
  for (const key of translated.keys()) if (selected.children.has(key)) keys.add(key)
  for (const key of selected.children.keys()) keys.add(key)
  const properties = [...keys].flatMap((key) => {
    const node = selected.children.get(key)!
    const code =
      node.kind === 'group' && !node.isList
        ? groupCode(node, translated.get(key), fillsGaps)
        : leafCode(node, translated.get(key), fillsGaps)
    return code ? `${/^[a-z_$][\w$]*$/i.test(key) ? key : JSON.stringify(key)}:${code}` : []
  })
  return `{${properties}}`
}

/** Writes a `PieceModule`. Gaps cannot be filled from a default language that is a script. */
export function pieceCode(selected: Group, own: Group, { prefixes }: Needs, fillsGaps: boolean): string {
  const result = [groupCode(selected, own, fillsGaps), ...[...prefixes].sort().map((text) => JSON.stringify(text))]
  return `export default(gap,__patternMessage)=>[${result}]\n`
}

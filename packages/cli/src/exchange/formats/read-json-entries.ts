import { CatalogError } from '../../catalog-error.js'
import { unwrapDescriptors } from '../../catalogs/descriptors.js'
import { readJson } from '../../catalogs/read-json.js'
import { emptyGroup, messagesOf, nodeAt, type Message, type Node } from '../../catalogs/tree.js'
import type { Entry, Reading } from './format.js'

function field(node: Node, name: string): Message | undefined {
  const child = nodeAt(node, [name])
  return child?.kind === 'group' ? undefined : child
}

/**
 * Reads `{ id: { source, translation } }`, or a plain catalog. `model` is the default language's catalog
 * for the file, which may itself have a group with those two keys.
 */
export function readJsonEntries(file: string, { model }: Reading): Entry[] {
  const { tree, problems } = readJson(file)
  // Only the last of a repeated key is read, so the other's text would be dropped without a word.
  if (problems.length) throw new CatalogError(problems)
  const entries: Entry[] = []
  const plain = emptyGroup()
  for (const [id, node] of tree.children) {
    const [source, translation] = [field(node, 'source'), field(node, 'translation')]
    const isUnit =
      source && nodeAt(model, [id])?.kind !== 'group' && (translation || field(node, 'description'))
    if (!isUnit) {
      plain.children.set(id, node)
      continue
    }
    const [text, notes] = [translation?.text ?? '', field(node, 'description')?.text]
    entries.push({ path: [id], source: source.text, isFromExport: true, notes, text, line: node.line })
  }
  for (const [path, { text, line }] of messagesOf(unwrapDescriptors(plain, model))) {
    entries.push({ path, text, line })
  }
  return entries
}

import type { ReviewedCatalog } from '../check/review-catalog.js'
import { nameIn, type ReviewedLanguage } from '../check/review-languages.js'
import { listItems, type Node } from '../catalogs/tree.js'
import { between, indented, plain, relativePath, type Line } from './declaration-file.js'
import { messageComment, messageType, quote } from './message-type.js'

const DEFAULT_EXPORT = `// Seen from an ES module, the default export of a CommonJS file is the whole module.
type DefaultExport<T, Key> = Key extends keyof T ? T : T['default' & keyof T]
`

function block(open: string, lines: Line[], close: string): Line[] {
  return [{ text: open }, ...indented(lines), { text: close }]
}

function fieldType(key: string, node: Node, file: string, type = nodeType(node, file)): Line[] {
  const [first, ...rest] = between(`${quote(key)}: `, type)
  const comment = node.kind === 'group' ? [] : messageComment(node).map((text) => ({ text }))
  return [...comment, { ...first!, origin: { file, line: node.line ?? 1, key: quote(key) } }, ...rest]
}

function nodeType(node: Node | undefined, file: string): Line[] {
  if (node?.kind !== 'group') return plain(node ? messageType(node) : 'undefined')
  const children = [...node.children]
  if (!node.isList) {
    const fields = children.flatMap(([key, child]) => fieldType(key, child, file))
    return block('{', fields, '}')
  }
  const items = listItems(children).flatMap((item) => between('', nodeType(item, file), ','))
  return block('[', items, ']')
}

function importPath(folder: string, file: string): string {
  const path = relativePath(folder, file)
  return quote(`${path.startsWith('../') ? '' : './'}${path}`.replace(/\.([cm]?)[jt]sx?$/, '.$1js'))
}

/** A script's type is imported, so that an editor leads from a call to its source. */
function catalogType({ file, script, kept }: ReviewedCatalog, folder: string): Line[] {
  if (!script) return nodeType(kept, file)
  const type = `(typeof import(${importPath(folder, file)}))['${script.exportName}']`
  const key = script.exportName === 'default' && [...kept.children.keys()].find((key) => key !== 'default')
  return plain(key ? `DefaultExport<${type}, ${quote(key)}>` : type)
}

/** Declares `Messages` for a file in `folder`, with what it needs from `core`. It may stand in an ambient module. */
export function messagesType({ catalogs }: ReviewedLanguage, folder: string, core: string): Line[] {
  const own = catalogs.get('')
  const fields = [...catalogs].flatMap(([namespace, catalog]) => {
    if (!namespace) return []
    const type = catalogType(catalog, folder)
    return catalog.script
      ? between(`${quote(namespace)}: `, type)
      : fieldType(namespace, catalog.kept, catalog.file, type)
  })
  if (!own?.script || !nameIn(own)) fields.unshift({ text: '$: string' })

  const ownType = own ? catalogType(own, folder) : []
  const rest = fields.length ? block('{', fields, '}') : []
  const type = [...between('', ownType, rest.length ? ' &' : ''), ...rest]
  const mentions = (word: RegExp): boolean => type.some(({ text }) => word.test(text))
  return [
    ...(mentions(/": Tag\b/) ? plain(`import type { Tag } from '${core}'\n`) : []),
    ...(mentions(/DefaultExport<\(typeof/) ? plain(DEFAULT_EXPORT) : []),
    ...between('export type Messages = ', type),
  ]
}

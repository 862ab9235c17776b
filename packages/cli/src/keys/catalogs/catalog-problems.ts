import { CatalogError } from '../../catalog-error.js'
import { unwrapDescriptors } from '../../catalogs/descriptors.js'
import type { Catalog } from '../../catalogs/read-catalogs.js'
import { readJson } from '../../catalogs/read-json.js'
import { nodeAt } from '../../catalogs/tree.js'
import { invalidKey, messagesAt, type Path } from '../locate-key.js'
import type { Plan } from '../plan.js'

/** Lists a key of a script that was not edited. */
export function listForHand(plan: Plan, catalog: Catalog, keys: Path, fix: string): void {
  const { file = catalog.file, line } = nodeAt(catalog.tree, keys) ?? {}
  const message = 'A script is involved, and it cannot be edited safely here.'
  plan.list({ code: 'NOT_CONVERTED', file, line, language: catalog.code, key: keys.join('.'), message, fix })
}

/** Once the last of two equal keys has gone, the text of the first would start to show. */
export function refuseDuplicates({ problems }: Catalog, paths: Path[]): void {
  const touched = new Set(paths.flatMap((path) => path.map((_, at) => path.slice(0, at + 1).join('.'))))
  const duplicates = problems.filter(({ code, key }) => code === 'DUPLICATE_KEY' && touched.has(key!))
  if (duplicates.length) throw new CatalogError(duplicates)
}

/**
 * Throws unless the new text of a default language's JSON file has the messages that it should. Whether
 * `{ "message": "…" }` is a message or a group depends on the rest of the file, so an edit can turn one into the other.
 */
export function refuseReshaped(
  catalog: Catalog,
  text: string,
  { gone, added }: { gone: Path[]; added: Path[] },
): void {
  const idsOf = (paths: Path[]): Set<string> => new Set(paths.map((path) => JSON.stringify(path)))
  const left = idsOf(gone.flatMap((path) => messagesAt(catalog.tree, path)))
  const found = idsOf(messagesAt(unwrapDescriptors(readJson(catalog.file, text).tree), []))
  const staying = messagesAt(catalog.tree, []).filter((path) => !left.has(JSON.stringify(path)))
  const lost = [...staying, ...added].find((path) => !found.has(JSON.stringify(path)))
  if (!lost) return
  const message =
    'After the change, an object with a "message" or "defaultMessage" field would be read in another way.'
  throw invalidKey(catalog.file, lost.join('.'), message, 'Make this change by hand.')
}

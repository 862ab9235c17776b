import { readText } from '../../catalogs/read-text.js'
import { nodeAt } from '../../catalogs/tree.js'
import type { ReviewedCatalog } from '../../check/review-catalog.js'
import type { ReviewedLanguage } from '../../check/review-languages.js'
import { splitPath, type Path } from '../locate-key.js'
import type { Plan } from '../plan.js'
import { listForHand, refuseDuplicates, refuseReshaped } from './catalog-problems.js'
import { cutJsonKeys } from './json-keys.js'
import { ScriptKeys } from './script-keys.js'

const BY_HAND = 'Remove it by hand.'

async function removeFromScript(plan: Plan, catalog: ReviewedCatalog, paths: Path[]): Promise<void> {
  const keys = await ScriptKeys.parse(catalog, readText(catalog.file))
  const editable = new Set(paths.filter((path) => path.length && keys?.canEdit(path)))
  for (const path of paths) if (!editable.has(path)) listForHand(plan, catalog, path, BY_HAND)
  if (keys) plan.rewrite(catalog.file, keys.cut([...editable]))
}

/** Plans the text of every language's files without these keys. The JSON files of a whole namespace are deleted. */
export async function removeFromCatalogs(
  plan: Plan,
  languages: ReviewedLanguage[],
  removed: Path[],
): Promise<void> {
  const base = languages[0]!
  const places = removed.map((path) => splitPath(base, path))
  for (const language of languages) {
    for (const [namespace, catalog] of language.catalogs) {
      const paths = places
        .filter((place) => place.namespace === namespace && nodeAt(catalog.tree, place.keys))
        .map(({ keys }) => keys)
      if (!paths.length) continue
      if (!catalog.isJson) await removeFromScript(plan, catalog, paths)
      else if (paths.some(({ length }) => !length)) plan.removed.push(catalog.file)
      else {
        refuseDuplicates(catalog, paths)
        const text = cutJsonKeys(readText(catalog.file), { paths })
        if (language === base) refuseReshaped(catalog, text, { gone: paths, added: [] })
        plan.rewrite(catalog.file, text)
      }
    }
  }
}

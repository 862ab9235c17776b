import type { Problem } from '../problem.js'
import { mapTree, type Group } from '../catalogs/tree.js'
import type { Work } from './find-work.js'
import { needsDeveloper } from './needs-developer.js'
import { asIcu } from './originals.js'
import type { JsonCatalog } from './write-catalogs.js'

/** A language as ICU catalogs or, with `missing`, the default language's text for what it lacks or must review. */
export function toPlainCatalogs(
  { language, base, isWanted }: Work,
  missing?: boolean,
): { catalogs: JsonCatalog[]; problems: Problem[] } {
  const problems: Problem[] = []

  function toCatalog(namespace: string, tree: Group, file: string): JsonCatalog {
    const texts = mapTree(tree, (message, path) => {
      if (message.kind === 'function')
        return void problems.push(needsDeveloper(message, path, language.code, file))
      return !namespace && path[0] === '$' ? message : { ...message, text: asIcu(message) }
    })
    return { language: language.code, namespace, tree: texts }
  }

  const catalogs = missing
    ? [...base.catalogs]
        .map(([name, { kept, file }]) => {
          const wanted = mapTree(kept, (message, path) =>
            isWanted({ namespace: name, path }) ? message : undefined,
          )
          return toCatalog(name, wanted, file)
        })
        .filter(({ tree }) => tree.children.size)
    : [...language.catalogs].map(([name, { tree, file }]) => toCatalog(name, tree, file))
  return { catalogs, problems }
}

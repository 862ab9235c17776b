import type { Problem } from '../problem.js'
import { missingMessages } from '../check/coverage.js'
import type { ReviewedLanguage } from '../check/review-languages.js'
import { mapTree, type Group } from '../catalogs/tree.js'
import { needsDeveloper } from './needs-developer.js'
import { asIcu } from './originals.js'
import type { JsonCatalog } from './write-catalogs.js'

/** A language as ICU catalogs or, with `missing`, the default language's text for what it lacks. */
export function toPlainCatalogs(
  language: ReviewedLanguage,
  languages: ReviewedLanguage[],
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
    ? [...missingMessages(language, languages)]
        .map(([name, tree]) => toCatalog(name, tree, languages[0]!.catalogs.get(name)!.file))
        .filter(({ tree }) => tree.children.size)
    : [...language.catalogs].map(([name, { tree, file }]) => toCatalog(name, tree, file))
  return { catalogs, problems }
}

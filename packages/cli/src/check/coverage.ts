import type { Coverage } from '../report.js'
import { coveringLanguages } from '../catalogs/language-codes.js'
import { countMessages, mapTree, nodeAt, type Group } from '../catalogs/tree.js'
import { keptIn, type ReviewedLanguage } from './review-languages.js'

/** The default language's messages that a language lacks, by namespace. */
export function missingMessages(
  language: ReviewedLanguage,
  languages: ReviewedLanguage[],
): Map<string, Group> {
  const suppliers = coveringLanguages(language.code, languages)
  return new Map(
    [...languages[0]!.catalogs].map(([namespace, { kept }]) => {
      const trees = suppliers.map((supplier) => keptIn(supplier, namespace))
      return [
        namespace,
        mapTree(kept, (message, path) => (trees.some((tree) => nodeAt(tree, path)) ? undefined : message)),
      ]
    }),
  )
}

export function coverageOf(language: ReviewedLanguage, languages: ReviewedLanguage[]): Coverage {
  const sum = (trees: Group[]): number => trees.reduce((count, tree) => count + countMessages(tree), 0)
  const countIn = ({ catalogs }: ReviewedLanguage): number =>
    sum([...catalogs.values()].map(({ kept }) => kept))
  const [translated, total] = [countIn(language), countIn(languages[0]!)]
  const missing = translated === total ? 0 : sum([...missingMessages(language, languages).values()])
  const percent = missing ? Math.floor((1000 * (total - missing)) / total) / 10 : 100
  return { code: language.code, name: language.name, translated, missing, total, percent }
}

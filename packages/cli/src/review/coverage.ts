import { normalizeCode, toLocale } from '@intl-state/core/internal/build'
import { countMessages, mapTree, nodeAt, type Group } from '../tree.js'
import { keptIn, type ReviewedLanguage } from './review-languages.js'

/** How much of the default language one language has. */
export interface Coverage {
  code: string
  name: string
  /** The usable messages in its own files. */
  translated: number
  /** Those that neither it nor its general language has: `fr-CA` leans on `fr` by design. */
  missing: number
  /** The default language's messages. */
  total: number
  /** From 0 to 100: the share that is not missing, rounded down to one decimal. */
  percent: number
}

function leansOn({ code }: ReviewedLanguage, general: ReviewedLanguage): boolean {
  const scriptOf = (code: string): string | undefined => toLocale(code).maximize().script
  const isWithin = `${normalizeCode(code)}-`.startsWith(`${normalizeCode(general.code)}-`)
  return isWithin && scriptOf(code) === scriptOf(general.code)
}

/** The default language's messages that a language lacks, by namespace. */
export function missingMessages(
  language: ReviewedLanguage,
  languages: ReviewedLanguage[],
): Map<string, Group> {
  const suppliers = languages.filter((other) => leansOn(language, other))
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

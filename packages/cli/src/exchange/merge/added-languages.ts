import type { Problem } from '../../problem.js'
import type { ReviewedLanguage } from '../../check/review-languages.js'
import { coveringLanguages, covers } from '../../catalogs/language-codes.js'
import type { PlannedFile } from './plan-files.js'

/** Warns of each new language that is close to one of the project's, since a tool may only have added or dropped a region. */
export function addedLanguages(
  planned: PlannedFile[],
  languages: ReviewedLanguage[],
  isDryRun?: boolean,
): Problem[] {
  const firstFiles = new Map(planned.toReversed().map(({ language, file }) => [language, file]))
  return [...firstFiles].toReversed().flatMap(([language, file]): Problem | [] => {
    if (languages.some(({ code }) => code === language)) return []
    const near =
      coveringLanguages(language, languages)[0] ?? languages.find(({ code }) => covers(language, code))
    if (!near) return []
    const message = `The language "${language}" ${isDryRun ? 'would be' : 'was'} added, beside "${near.code}".`
    const undo = isDryRun ? '' : 'remove the new files and '
    const fix = `If the text is meant for "${near.code}", ${undo}merge with --language ${near.code}.`
    return { severity: 'warning', code: 'REVIEW', file, language, message, fix }
  })
}

import { invalidFile } from '../../catalog-error.js'
import type { ReviewedLanguage } from '../../check/review-languages.js'
import {
  covers,
  findLanguage,
  isLanguage,
  isSameLanguage,
  standardSpelling,
} from '../../catalogs/language-codes.js'

const NAME_IT = 'Name it after its language, as in fr.po, or merge it alone with --language.'

/** A code as the project spells it, or as a new language would be spelled. */
export function spelled(code: string, languages: ReviewedLanguage[]): string {
  return findLanguage(code, languages)?.code ?? standardSpelling(code)
}

/** The language that a file declares. It gives nothing for what is no code, such as "Slovak". */
export function statedLanguage(
  declared: string | undefined,
  languages: ReviewedLanguage[],
): string | undefined {
  const code = declared && standardSpelling(declared)
  return code && isLanguage(code, languages) ? code : undefined
}

/** Whether `claim` is `code`, or only adds a region that means nothing in this project, as tools add to `fr`. */
function standsFor(claim: string, code: string, languages: ReviewedLanguage[]): boolean {
  return isSameLanguage(claim, code) || (covers(code, claim) && !findLanguage(claim, languages))
}

/** Whether text that is marked as `claim` may go into `code`. A mark may say less: `zh` for `zh-TW`. */
export function agreesWith(claim: string, code: string, languages: ReviewedLanguage[]): boolean {
  const [language] = standardSpelling(code).split('-')
  const isBare = !claim.includes('-') && isSameLanguage(claim, language!)
  return isBare || covers(claim, code) || standsFor(claim, code, languages)
}

/** Whether --language may send a file that says `claim` to `given`. It may not if the project has both. */
export function fitsGiven(claim: string, given: string, languages: ReviewedLanguage[]): boolean {
  return standsFor(claim, given, languages) || (covers(claim, given) && !findLanguage(claim, languages))
}

/**
 * Takes the user's word for a file's language, unless all that the file says is another. They may have meant
 * to pick one file of several, and German would then be written over French.
 */
export function givenLanguage(
  file: string,
  given: string,
  claims: (string | undefined)[],
  languages: ReviewedLanguage[],
): string {
  const known = claims
    .flatMap((claim) => statedLanguage(claim, languages) ?? [])
    .filter((code) => findLanguage(code, languages) !== languages[0])
  if (known.length && !known.some((code) => fitsGiven(code, given, languages))) {
    const fix = `Give only the files in "${given}". If this is one, name it after that language.`
    throw invalidFile(file, `It is in "${known[0]}", but --language says "${given}".`, fix)
  }
  return spelled(given, languages)
}

/** Decides between the language of a file's path and the one that it declares. It refuses to guess. */
export function decideLanguage(
  file: string,
  named: string | undefined,
  declared: string | undefined,
  languages: ReviewedLanguage[],
): string {
  const stated = statedLanguage(declared, languages)
  // A tool may keep the name of the source's file.
  const code = !named || (stated && findLanguage(named, languages) === languages[0]) ? stated : named
  if (!code) throw invalidFile(file, 'Neither its path nor its content names a known language.', NAME_IT)
  if (stated && !agreesWith(stated, code, languages)) {
    const fix = 'Correct the wrong one, or merge the file alone with --language.'
    throw invalidFile(file, `Its path says "${code}", but it declares "${declared}".`, fix)
  }
  return spelled(code, languages)
}

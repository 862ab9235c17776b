import { normalizeCode } from '@intl-state/core/internal/build'
import { invalidFile } from '../../catalog-error.js'
import type { ReviewedLanguage } from '../../check/review-languages.js'
import { isKnownLanguage, looksLikeCode, standardSpelling } from '../../catalogs/language-codes.js'

const NAME_IT = 'Name it after its language, as in fr.po, or merge it alone with --language.'

export function findLanguage(code: string, languages: ReviewedLanguage[]): ReviewedLanguage | undefined {
  return languages.find((language) => normalizeCode(language.code) === normalizeCode(code))
}

export function isLanguage(code: string, languages: ReviewedLanguage[]): boolean {
  return !!findLanguage(code, languages) || (looksLikeCode(code) && isKnownLanguage(code))
}

function spelled(code: string, languages: ReviewedLanguage[]): string {
  return findLanguage(code, languages)?.code ?? standardSpelling(code)
}

/** Whether `code` is `general` with a region that means nothing in this project, as tools add to `fr`. */
function onlyAddsRegion(code: string, general: string, languages: ReviewedLanguage[]): boolean {
  return normalizeCode(code).startsWith(`${normalizeCode(general)}-`) && !findLanguage(code, languages)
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
  const known = claims.filter(
    (code): code is string =>
      !!code && isLanguage(code, languages) && findLanguage(code, languages) !== languages[0],
  )
  const fits = (code: string): boolean =>
    normalizeCode(code) === normalizeCode(given) || onlyAddsRegion(code, given, languages)
  if (known.length && !known.some(fits)) {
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
  const stated = declared && isLanguage(declared, languages) ? declared : undefined
  // A tool may keep the name of the source's file.
  const code = !named || (stated && findLanguage(named, languages) === languages[0]) ? stated : named
  if (!code) throw invalidFile(file, 'Neither its path nor its content names a known language.', NAME_IT)
  const isWithin = stated && `${normalizeCode(code)}-`.startsWith(`${normalizeCode(stated)}-`)
  if (stated && !isWithin && !onlyAddsRegion(stated, code, languages)) {
    const fix = 'Correct the wrong one, or merge the file alone with --language.'
    throw invalidFile(file, `Its path says "${code}", but it declares "${stated}".`, fix)
  }
  return spelled(code, languages)
}

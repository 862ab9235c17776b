import { invalidFile } from '../catalog-error.js'
import { findLanguage } from '../catalogs/language-codes.js'
import { isSameText } from './compare-with-record.js'
import type { Traced, TracedLanguage } from './trace-sources.js'
import type { Source } from './translations.js'

export interface AcceptOptions {
  /** The keys whose rewording changed no meaning, so that their translations stand. A namespace comes first, with a dot. */
  accept?: string[]
  /** With `accept`: only the translations in these languages stand. */
  languages?: string[]
}

function choose(dir: string, traced: TracedLanguage[], codes: string[]): TracedLanguage[] {
  const languages = traced.map(({ language }) => language)
  return codes.map((code) => {
    const named = findLanguage(code, languages)
    const found = traced.find(({ language }) => language === named)
    if (found) return found
    const fix = `Choose among ${traced.map(({ language }) => language.code).join(', ')}.`
    throw invalidFile(dir, `There is no translation into "${code}" here.`, fix)
  })
}

/**
 * Suppose that German missed a change of meaning, and that a typo in the source was mended later. Whoever accepts
 * the mended typo does not mean to accept the German.
 */
function refuseSeveralRewordings(dir: string, key: string, outdated: [code: string, Traced][]): void {
  const texts = [...new Set(outdated.map(([, { madeFrom }]) => madeFrom))]
  if (texts.length < 2) return
  const groups = texts.map((text) => {
    const codes = outdated.filter(([, { madeFrom }]) => madeFrom === text).map(([code]) => code)
    return `${codes.join(',')} from ${JSON.stringify(text)}`
  })
  const message = `The translations of "${key}" were made from different texts: ${groups.join('; ')}.`
  throw invalidFile(dir, message, 'Name the languages whose translation stands, with --language.')
}

/** The out-of-date translations that the user accepts. */
export function acceptedTranslations(
  dir: string,
  traced: TracedLanguage[],
  sources: Source[],
  { accept = [], languages }: AcceptOptions,
): Set<Traced> {
  const chosen = languages ? choose(dir, traced, languages) : traced
  const accepted = accept.flatMap((key) => {
    if (!sources.some((source) => source.key === key)) {
      const fix = 'Give the whole key of one message, as "intl-state check" shows it after --accept.'
      throw invalidFile(dir, `The default language has no message "${key}".`, fix)
    }
    const outdated = chosen.flatMap(({ language, translations }) =>
      translations
        .filter(
          ({ source, madeFrom }) => source.key === key && !isSameText(madeFrom ?? source.text, source.text),
        )
        .map((translation): [string, Traced] => [language.code, translation]),
    )
    if (!languages) refuseSeveralRewordings(dir, key, outdated)
    return outdated.map(([, translation]) => translation)
  })
  return new Set(accepted)
}

import { coveringLanguages, covers } from '../catalogs/language-codes.js'
import { countMessages, mapTree, messagesOf, nodeAt, type Group } from '../catalogs/tree.js'
import { keptIn, type ReviewedLanguage } from '../check/review-languages.js'
import { WorkCache } from '../work-cache.js'
import { fillGaps } from './fill-gaps.js'

export interface ShipOptions {
  /** Makes the default language's text the translation, wherever a JSON catalog has none. */
  fillGaps?: boolean
  /** Set by a split build, in which each piece carries its own share of the gaps of a language's own catalog. */
  split?: boolean
}

/** A language as its visitors get it. */
export interface ShippedLanguage extends ReviewedLanguage {
  /** By namespace, the default language's messages for the keys that this language lacks. */
  gaps?: Map<string, Group>
}

/** The namespaces for which a language gets a module. It always gets its own, `''`, which holds its name. */
export function namespacesOf({ catalogs }: ReviewedLanguage): string[] {
  return [...new Set(['', ...catalogs.keys()])]
}

export function isComplete(language: ReviewedLanguage, base: ReviewedLanguage, namespace: string): boolean {
  // What is kept of a translation is a subset of the default, so equal counts mean equal keys.
  return countMessages(keptIn(language, namespace)) === countMessages(keptIn(base, namespace))
}

/** The languages that `language` is a regional variant of. Its visitors always get those too. */
export function generalLanguages(
  language: ReviewedLanguage,
  languages: ReviewedLanguage[],
): ReviewedLanguage[] {
  // Two names for one language cover each other, and neither would carry the gaps.
  return coveringLanguages(language.code, languages).filter(({ code }) => !covers(language.code, code))
}

/** What a catalog lacks of the default language's, unless some of that works only inside the default's script. */
function copiedGaps(
  language: ReviewedLanguage,
  base: ReviewedLanguage,
  namespace: string,
): Group | undefined {
  const own = keptIn(language, namespace)
  const gaps = mapTree(keptIn(base, namespace), (message, path) => (nodeAt(own, path) ? undefined : message))
  // `withFormat` gives the ICU messages inside it a locale of its own, which a copy would lose.
  const setsLocale = base.catalogs.get(namespace)?.script?.code.includes('withFormat')
  const needsScript = [...messagesOf(gaps)].some(
    ([, { kind }]) => kind === 'function' || (kind === 'icu' && setsLocale),
  )
  return needsScript ? undefined : gaps
}

/** Gives each translation the default language's text for its gaps, so that its visitors download one language. */
export function shippedLanguages(
  reviewed: ReviewedLanguage[],
  options: ShipOptions,
  cache = new WorkCache(),
): ShippedLanguage[] {
  const languages = options.fillGaps ? fillGaps(reviewed) : reviewed
  const base = languages[0]!
  return languages.map((language) => {
    const generals = generalLanguages(language, languages)
    const gaps = new Map<string, Group>()
    for (const namespace of namespacesOf(language)) {
      // Nothing is split where the default language is a script.
      const hasPieces = options.split && !namespace && !base.catalogs.get('')?.script
      if (isComplete(language, base, namespace) || hasPieces) continue
      // A visitor of `fr-CA` also gets `fr`, which carries whatever both of them lack.
      if (generals.some((general) => namespacesOf(general).includes(namespace))) continue
      const inputs = [language.catalogs.get(namespace)?.kept, base.catalogs.get(namespace)?.kept]
      const copied = cache.reuse(`gaps ${language.code}/${namespace}`, inputs, () =>
        copiedGaps(language, base, namespace),
      )
      if (copied) gaps.set(namespace, copied)
    }
    return { ...language, gaps }
  })
}

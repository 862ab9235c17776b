import { createMatcher, toLocale } from '@intl-state/core/internal/build'
import { keptIn, type ReviewedLanguage } from '../check/review-languages.js'
import { mapTree, messagesOf, nodeAt, type Group } from '../catalogs/tree.js'

/** The default's tree, with the translation's messages where it has them. */
function filled(own: Group, defaults: Group, locale: string): Group {
  const tree = mapTree(defaults, (message, path) => nodeAt(own, path) ?? { ...message, locale })
  // A function cannot be copied out of its script, so the default would be downloaded all the same.
  return [...messagesOf(tree)].some(([, { kind }]) => kind === 'function') ? own : tree
}

/** Copies what each JSON catalog lacks from the default language, and counts that text as its translation. */
export function fillGaps(languages: ReviewedLanguage[]): ReviewedLanguage[] {
  const base = languages[0]!
  const locale = `${toLocale(base.code)}`
  const match = createMatcher(languages.map(({ code }) => code))

  return languages.map((language) => {
    // Filling `fr-CA` would hide what `fr` has.
    const next = match(language.code)[1] ?? base.code
    if (language === base || next !== base.code) return language
    const catalogs = [...language.catalogs].map(([namespace, catalog]) => {
      const kept = catalog.script ? catalog.kept : filled(catalog.kept, keptIn(base, namespace), locale)
      return [namespace, { ...catalog, kept }] as const
    })
    return { ...language, catalogs: new Map(catalogs) }
  })
}

import { isReservedKey } from '@intl-state/core/internal/build'
import type { Problem } from '../problem.js'
import { ownName } from '../catalogs/language-codes.js'
import type { Catalog } from '../catalogs/read-catalogs.js'
import type { Language } from '../catalogs/read-languages.js'
import { emptyGroup, type Group } from '../catalogs/tree.js'
import type { WorkCache } from '../work-cache.js'
import { reviewCatalog, type ReviewedCatalog } from './review-catalog.js'
import { reviewChanged } from './review-changed.js'
import type { ReviewOptions } from './review-options.js'

export interface ReviewedLanguage {
  code: string
  name: string
  /** Only those that the default language has too, and the language's own. */
  catalogs: Map<string, ReviewedCatalog>
  problems: Problem[]
}

export function nameIn(catalog: Catalog | undefined): string | undefined {
  const name = catalog?.tree.children.get('$')
  return name?.kind !== 'group' && name?.text.trim() ? name.text : undefined
}

/** The usable messages of a namespace, which are none if the language has no such file. */
export function keptIn(language: ReviewedLanguage, namespace: string): Group {
  return language.catalogs.get(namespace)?.kept ?? emptyGroup()
}

function namespaceProblem(
  { namespace, file }: Catalog,
  own?: Catalog,
  base?: ReviewedLanguage,
): Problem | undefined {
  if (!namespace) return undefined
  if (base) {
    if (base.catalogs.has(namespace)) return undefined
    const message = `The default language has no namespace "${namespace}".`
    return { severity: 'warning', code: 'STALE_KEY', file, message, fix: 'Remove or rename the file.' }
  }
  const message =
    // Node reads these signs in an import as parts of a URL, and bundlers do not.
    /[#?%\\\p{Cc}]/u.test(namespace)
      ? 'The name of a namespace cannot have #, ?, % or \\.'
      : namespace === '$' || isReservedKey(namespace, true)
        ? `The name "${namespace}" is reserved.`
        : own?.tree.children.has(namespace)
          ? `"${namespace}" is both this namespace and a key in ${own.file}.`
          : undefined
  return message
    ? { severity: 'error', code: 'RESERVED_KEY', file, message, fix: 'Rename the file.' }
    : undefined
}

function reviewLanguage(
  { code, catalogs }: Language,
  base: ReviewedLanguage | undefined,
  { keepBlanks }: ReviewOptions,
  review: typeof reviewCatalog,
): ReviewedLanguage {
  const reviewed = new Map<string, ReviewedCatalog>()
  const problems = [...catalogs].flatMap(([namespace, catalog]) => {
    const problem = namespaceProblem(catalog, catalogs.get(''), base)
    if (problem) return { ...problem, language: code }
    const model = base && (base.catalogs.get(namespace) ?? { kept: emptyGroup(), isJson: true })
    reviewed.set(namespace, review(catalog, code, model, keepBlanks))
    return reviewed.get(namespace)!.problems
  })
  return { code, name: nameIn(catalogs.get('')) ?? ownName(code), catalogs: reviewed, problems }
}

/** Reviews the default language, which comes first, and then each translation against it. */
export function reviewLanguages(
  [first, ...others]: Language[],
  options: ReviewOptions,
  cache?: WorkCache,
): ReviewedLanguage[] {
  const review = cache ? reviewChanged(cache) : reviewCatalog
  const base = reviewLanguage(first!, undefined, options, review)
  return [base, ...others.map((language) => reviewLanguage(language, base, options, review))]
}

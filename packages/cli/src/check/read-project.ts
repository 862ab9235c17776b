import { CatalogError } from '../catalog-error.js'
import type { FoundFile } from '../catalogs/find-files.js'
import { readLanguages, type SourceOptions } from '../catalogs/read-languages.js'
import { omitOutdated, type OutdatedOptions } from '../track/omit-outdated.js'
import type { WorkCache } from '../work-cache.js'
import { reviewLanguages, type ReviewedLanguage } from './review-languages.js'
import type { ReviewOptions } from './review-options.js'

/**
 * Reads and reviews a folder, for an operation that writes. It refuses an unreadable file of any language,
 * or a half-saved one would take a whole language out of the output.
 */
export async function readProject(
  options: SourceOptions & ReviewOptions & OutdatedOptions,
  files?: FoundFile[],
  cache?: WorkCache,
): Promise<{ languages: ReviewedLanguage[]; ignored: string[] }> {
  const { languages, failures, warnings, ignored } = await readLanguages(options, files, cache)
  const reviewed = reviewLanguages(languages, options, cache)
  const broken = reviewed[0]!.problems.filter(
    ({ severity, code }) => severity === 'error' && code !== 'DUPLICATE_KEY',
  )
  if (failures.length || broken.length) throw new CatalogError([...failures, ...broken])
  reviewed[0]!.problems.unshift(...warnings)
  return { languages: options.omitOutdated ? omitOutdated(options.dir, reviewed) : reviewed, ignored }
}

import { readProject } from '../check/read-project.js'
import type { SourceOptions } from '../catalogs/read-languages.js'
import type { Problem } from '../problem.js'
import { writeFiles } from '../write-files.js'
import { acceptedTranslations, type AcceptOptions } from './accept-rewording.js'
import { isSameText } from './compare-with-record.js'
import { sourceChanged } from './record-problems.js'
import { fingerprintOf, hasRecord, recordFile, startingFiles, type Entry } from './record.js'
import { traceSources } from './trace-sources.js'
import { sourcesOf } from './translations.js'

export interface TrackOptions extends SourceOptions, AcceptOptions {}

/**
 * What `track` recorded.
 *
 * @example
 * const outdated = result.problems.filter(({ code }) => code === 'SOURCE_CHANGED')
 */
export interface Tracked {
  /** How many translations were new to the record. */
  added: number
  /** How many out-of-date translations were accepted. */
  accepted: number
  /** A `SOURCE_CHANGED` for each translation that is still out of date, and a warning if the history was cut short. */
  problems: Problem[]
}

/**
 * Records which source text each translation was made from, so that `check` can tell when that text changes. A
 * translation that is out of date stays so until its text changes, or until its key is in `accept`.
 *
 * @example
 * const { problems } = await track({ dir: 'locale', accept: ['cart.title'] })
 */
export async function track(options: TrackOptions): Promise<Tracked> {
  const { dir, defaultLanguage } = options
  const { languages } = await readProject({ dir, defaultLanguage })
  const sources = sourcesOf(languages[0]!)
  const { traced, warnings } = traceSources(dir, languages, sources)
  const accepted = acceptedTranslations(dir, traced, sources, options)

  // Later runs need only recent commits, and often run in CI, where clones are shallow.
  const problems = hasRecord(dir) ? [] : warnings
  const files = traced.map(({ language, translations, stale }) => {
    const entries = translations.map((translation): Entry => {
      const { source, text, madeFrom = source.text } = translation
      const isOutdated = !accepted.has(translation) && !isSameText(madeFrom, source.text)
      if (isOutdated) problems.push(sourceChanged(language, { ...translation, madeFrom }))
      return [source.key, fingerprintOf(text), isOutdated ? madeFrom : source.text]
    })
    return recordFile(dir, language.code, [...entries, ...stale])
  })
  writeFiles([...startingFiles(dir), ...files])
  return { added: traced.reduce((sum, { added }) => sum + added, 0), accepted: accepted.size, problems }
}

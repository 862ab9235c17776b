import type { Written } from '../../report.js'
import { readProject } from '../../check/read-project.js'
import type { SourceOptions } from '../../catalogs/read-languages.js'
import { addedLanguages } from './added-languages.js'
import { judgeReturned } from './judge-returned.js'
import { listReturned } from './list-returned.js'
import { planFiles } from './plan-files.js'
import { readReturned } from './read-returned.js'
import { recordMerged, stillOutdated } from './record-merged.js'
import { writeFiles } from '../../write-files.js'

export interface MergeOptions extends Pick<SourceOptions, 'defaultLanguage'> {
  /** The folder of JSON, XLIFF, PO, XLSX or CSV files that came back, or one such file. */
  dir: string
  /** The folder of language files. */
  into: string
  /** The language of files that name none, or whose path and header disagree. */
  language?: string
  /** Takes text that equals the default language's, even from a plain catalog or over a translation. */
  keepSame?: boolean
  /** Takes corrections to the default language too. */
  includeDefault?: boolean
  /** Reports the same, and writes nothing. */
  dryRun?: boolean
}

/**
 * What `mergeCatalogs` wrote, and what it passed over.
 *
 * @example
 * const replaced = result.changes.filter(({ before }) => before !== undefined)
 */
export interface Merged extends Written {
  /** False if a message or a file was refused for an error. The others were still merged. */
  ok: boolean
  changes: { file: string; language: string; key: string; before?: string; after: string }[]
  /** How many out-of-date translations a translator confirmed without changing them. */
  confirmed: number
  /** How many entries were already in the catalogs, had no translation, or are among `problems`. */
  passedOver: { unchanged: number; untranslated: number; left: number }
}

/**
 * Takes translators' files into the JSON catalogs. Each message is checked as `check` does. If a file
 * cannot be read or written, it rejects and no catalog changes.
 *
 * @example
 * const { ok, changes, problems } = await mergeCatalogs({ dir: 'returned', into: 'locale' })
 */
export async function mergeCatalogs(options: MergeOptions): Promise<Merged> {
  const { dir, into, defaultLanguage, dryRun } = options
  const { languages } = await readProject({ dir: into, defaultLanguage })
  const listed = listReturned(dir, into)
  const read = await readReturned(listed.files, options, languages)
  const judged = judgeReturned(read.entries, languages, options)
  const { taken, passedOver } = judged
  const confirmed = stillOutdated(into, judged.confirmed, languages)
  const planned = planFiles(taken, into, languages)
  const record = recordMerged(into, [...taken, ...confirmed], languages)
  if (!dryRun) writeFiles([...planned.map(({ file, content }) => [file, content] as const), ...record])
  const problems = [
    ...listed.problems,
    ...read.problems,
    ...judged.problems,
    ...addedLanguages(planned, languages, dryRun),
  ]
  return {
    ok: problems.every(({ severity }) => severity !== 'error'),
    files: planned.map(({ file, language, taken }) => ({ file, language, messages: taken.length })),
    changes: planned.flatMap(({ file, language, taken }) =>
      taken.map(({ original, before, text }) => ({ file, language, key: original.id, before, after: text })),
    ),
    confirmed: confirmed.length,
    passedOver,
    problems,
    ignored: [...listed.ignored, ...read.ignored],
  }
}

import { join } from 'node:path'
import { invalidFile } from '../catalog-error.js'
import type { Problem } from '../problem.js'
import type { Written } from '../report.js'
import { readProject } from '../check/read-project.js'
import type { ReviewedLanguage } from '../check/review-languages.js'
import type { ReviewOptions } from '../check/review-options.js'
import { findLanguage, isLanguage, standardSpelling } from '../catalogs/language-codes.js'
import type { SourceOptions } from '../catalogs/read-languages.js'
import { FORMAT_NAMES, WRITERS, type FormatName } from './formats/formats.js'
import { workFinder, type Work } from './find-work.js'
import { keepUnmerged, refuseOwnFiles } from './spare-translations.js'
import { toHandoff } from './to-handoff.js'
import { toPlainCatalogs } from './to-plain-catalogs.js'
import { toSheet } from './to-sheet.js'
import { catalogOutput, writeOutputs, type Output, type WriteOptions } from './write-catalogs.js'

export interface ExportOptions extends SourceOptions, ReviewOptions, WriteOptions {
  /** Files with each message's source text and notes. `xlsx` is one sheet for all languages. Without it, plain ICU catalogs. */
  format?: FormatName
  /** Writes only what each language lacks, and its translations that are out of date, broken or short of plural forms. */
  missing?: boolean
  /** Only these languages. With `missing`, one that has no files yet lacks everything. */
  languages?: string[]
}

function choose(all: ReviewedLanguage[], { dir, languages, missing }: ExportOptions): ReviewedLanguage[] {
  const codes = languages && [...new Set(languages.map(standardSpelling))]
  const chosen = codes?.map((id): ReviewedLanguage => {
    const language = findLanguage(id, all)
    if (language) return language
    if (missing && isLanguage(id, all)) {
      return { code: id, name: '', catalogs: new Map(), problems: [] }
    }
    const fix = `Choose among ${all.map(({ code }) => code).join(', ')}, or start a language with --missing.`
    throw invalidFile(dir, `There is no language "${id}" here.`, fix)
  })
  return [...new Set(chosen ?? all)]
}

interface Exported {
  outputs: Output[]
  problems: Problem[]
}

async function exportLanguage(
  work: Work,
  format: keyof typeof WRITERS | undefined,
  { missing, out }: ExportOptions,
): Promise<Exported> {
  const { language, base } = work
  if (!format) {
    const { catalogs, problems } = toPlainCatalogs(work, missing)
    return { outputs: catalogs.map((catalog) => catalogOutput(catalog, out)), problems }
  }
  if (language === base) return { outputs: [], problems: [] }
  const { problems, ...handoff } = toHandoff(work, format, missing ? work.isWanted : undefined)
  if (!handoff.units.length) return { outputs: [], problems }
  const { extension, write } = WRITERS[format]
  const file = join(out, `${language.code}.${extension}`)
  const content = await write(handoff)
  return { outputs: [{ file, language: language.code, messages: handoff.units.length, content }], problems }
}

/**
 * Writes the languages for translators, as ICU. A function cannot be written so, and is listed.
 *
 * @example
 * const { files } = await exportCatalogs({ dir: 'locale', out: 'to-translate', format: 'xliff', missing: true })
 */
export async function exportCatalogs(options: ExportOptions): Promise<Written> {
  const { dir, format, force, missing } = options
  if (format && !FORMAT_NAMES.includes(format))
    throw new RangeError('format must be json, xliff, po or xlsx.')
  const { languages, ignored } = await readProject(options)
  const chosen = choose(languages, options)
  // A sheet of the default language alone is for correcting that language.
  const needsTranslation = format === 'xlsx' ? missing : !!format
  if (needsTranslation && chosen.every((language) => language === languages[0])) {
    const message = `"${languages[0]!.code}" is the default language, so there is none to translate into.`
    throw invalidFile(dir, message, 'Name one, as in --missing --language fr.')
  }
  const workOf = workFinder(dir, languages)
  const exported =
    format === 'xlsx'
      ? [await toSheet([...new Set([languages[0]!, ...chosen])].map(workOf), options)]
      : await Promise.all(chosen.map((language) => exportLanguage(workOf(language), format, options)))
  const outputs = exported.flatMap((language) => language.outputs)

  refuseOwnFiles(outputs, languages)
  const kept = force ? await keepUnmerged(outputs, languages) : []
  const unread = languages[0]!.problems.filter(({ code }) => code === 'IGNORED_FILE')
  // A plain catalog is copied with its stale keys, though not if its whole namespace is stale.
  const isLeftOut = ({ code, key }: Problem): boolean =>
    code === 'STALE_KEY' && (!!format || key === undefined)
  const stale = missing ? [] : chosen.flatMap((language) => language.problems.filter(isLeftOut))
  return {
    files: writeOutputs(outputs, force),
    problems: [...exported.flatMap((language) => language.problems), ...stale, ...unread, ...kept],
    ignored,
  }
}

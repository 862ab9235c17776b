import { join } from 'node:path'
import { normalizeCode } from '@intl-state/core/internal/build'
import { invalidFile } from '../catalog-error.js'
import type { Problem } from '../problem.js'
import type { Written } from '../report.js'
import { readProject } from '../check/read-project.js'
import type { ReviewedLanguage, ReviewOptions } from '../check/review-languages.js'
import { isKnownLanguage, looksLikeCode, standardSpelling } from '../catalogs/language-codes.js'
import type { SourceOptions } from '../catalogs/read-languages.js'
import { FORMATS, type FormatName } from './formats/formats.js'
import { keepUnmerged, refuseOwnFiles } from './spare-translations.js'
import { toHandoff } from './to-handoff.js'
import { toPlainCatalogs } from './to-plain-catalogs.js'
import { catalogOutput, writeOutputs, type Output, type WriteOptions } from './write-catalogs.js'

export interface ExportOptions extends SourceOptions, ReviewOptions, WriteOptions {
  /** One file a language, with each message's source text and notes. Without it, plain ICU catalogs. */
  format?: FormatName
  /** Writes only what each language lacks, with the default language's text to translate. */
  missing?: boolean
  /** Only these languages. With `missing`, one that has no files yet lacks everything. */
  languages?: string[]
}

function choose(all: ReviewedLanguage[], { dir, languages, missing }: ExportOptions): ReviewedLanguage[] {
  const codes = languages && [...new Set(languages.map(normalizeCode))]
  const chosen = codes?.map((id): ReviewedLanguage => {
    const language = all.find(({ code }) => normalizeCode(code) === id)
    if (language) return language
    if (missing && looksLikeCode(id) && isKnownLanguage(id)) {
      return { code: standardSpelling(id), name: '', catalogs: new Map(), problems: [] }
    }
    const fix = `Choose among ${all.map(({ code }) => code).join(', ')}, or start a language with --missing.`
    throw invalidFile(dir, `There is no language "${id}" here.`, fix)
  })
  return chosen ?? all
}

async function exportLanguage(
  language: ReviewedLanguage,
  languages: ReviewedLanguage[],
  { format, missing, out }: ExportOptions,
): Promise<{ outputs: Output[]; problems: Problem[] }> {
  if (!format) {
    const { catalogs, problems } = toPlainCatalogs(language, languages, missing)
    return { outputs: catalogs.map((catalog) => catalogOutput(catalog, out)), problems }
  }
  if (language === languages[0]) return { outputs: [], problems: [] }
  const { problems, ...handoff } = toHandoff(language, languages, { missing, isJson: format === 'json' })
  if (!handoff.units.length) return { outputs: [], problems }
  const { extensions, write } = FORMATS[format]
  const file = join(out, `${language.code}.${extensions[0]}`)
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
  if (format && !Object.hasOwn(FORMATS, format)) throw new RangeError('format must be json, xliff or po.')
  const { languages, ignored } = await readProject(options)
  const chosen = choose(languages, options)
  if (format && chosen.every((language) => language === languages[0])) {
    const message = `"${languages[0]!.code}" is the default language, so there is none to translate into.`
    throw invalidFile(dir, message, 'Name one, as in --missing --language fr.')
  }
  const exported = await Promise.all(chosen.map((language) => exportLanguage(language, languages, options)))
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

import { normalizeCode } from '@intl-state/core/internal/build'
import { invalidFile } from '../catalog-error.js'
import type { Problem } from '../problem.js'
import type { Written } from '../report.js'
import { missingMessages } from '../review/coverage.js'
import { readProject } from '../review/read-project.js'
import type { ReviewedLanguage, ReviewOptions } from '../review/review-languages.js'
import { isKnownLanguage, looksLikeCode, standardSpelling } from '../source/language-codes.js'
import type { SourceOptions } from '../source/read-languages.js'
import { mapTree, type Group } from '../tree.js'
import { escapeIcu } from './escape-icu.js'
import { writeCatalogs, type JsonCatalog, type WriteOptions } from './write-catalogs.js'

export interface ExportOptions extends SourceOptions, ReviewOptions, WriteOptions {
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

/**
 * Writes the languages as ICU JSON for translators. A function cannot be written so, and is listed.
 *
 * @example
 * const { files } = await exportCatalogs({ dir: 'locale', out: 'to-translate', missing: true })
 */
export async function exportCatalogs(options: ExportOptions): Promise<Written> {
  const { languages, ignored } = await readProject(options)
  const problems: Problem[] = []

  function toCatalog(language: string, namespace: string, tree: Group, file: string): JsonCatalog {
    const asIcu = mapTree(tree, (message, path) => {
      if (message.kind === 'text' && (namespace || path[0] !== '$'))
        return { ...message, text: escapeIcu(message.text) }
      if (message.kind !== 'function') return message
      problems.push({
        severity: 'warning',
        code: 'NEEDS_DEVELOPER',
        file: message.file ?? file,
        line: message.line,
        language,
        key: path.join('.'),
        message: `A function, so it is not in the export of "${language}".`,
        fix: 'Have a developer translate it, or write it with icu().',
      })
      return undefined
    })
    return { language, namespace, tree: asIcu }
  }

  const catalogs = choose(languages, options).flatMap((language) =>
    options.missing
      ? [...missingMessages(language, languages)]
          .map(([name, tree]) => toCatalog(language.code, name, tree, languages[0]!.catalogs.get(name)!.file))
          .filter(({ tree }) => tree.children.size)
      : [...language.catalogs].map(([name, { tree, file }]) => toCatalog(language.code, name, tree, file)),
  )
  const isLeftOut = ({ code, key }: Problem): boolean => code === 'STALE_KEY' && key === undefined
  const stale = options.missing
    ? []
    : choose(languages, options).flatMap((language) => language.problems.filter(isLeftOut))
  return { files: writeCatalogs(catalogs, options), problems: [...problems, ...stale], ignored }
}

import { normalizeCode } from '@intl-state/core/internal/build'
import { CatalogError, invalidFile } from '../catalog-error.js'
import type { Problem } from '../problem.js'
import { findFiles } from './find-files.js'
import { standardSpelling } from './language-codes.js'
import { readCatalogs, type Catalog } from './read-catalogs.js'

export interface SourceOptions {
  /** The folder of language files. */
  dir: string
  /** The language that the others are translated from. `en` by default. */
  defaultLanguage?: string
}

export interface Language {
  code: string
  /** By namespace, in order. The language's own is under `''`, if it has one. */
  catalogs: Map<string, Catalog>
}

export interface Languages {
  /** The default first, then by code. */
  languages: Language[]
  /** Why some files could not be read. Never one of the default language: that throws. */
  failures: Problem[]
  /** Scripts and JSON files that are no catalogs. */
  ignored: string[]
}

function toLanguage(catalogs: Catalog[]): Language {
  catalogs.sort((a, b) => (a.namespace < b.namespace ? -1 : 1))
  // A developer chose the name of a script, and uses it in code. A JSON file is named by whatever saved it.
  const code = catalogs.find(({ isJson }) => !isJson)?.code ?? standardSpelling(catalogs[0]!.code)
  return { code, catalogs: new Map(catalogs.map((catalog) => [catalog.namespace, catalog])) }
}

export async function readLanguages(
  { dir, defaultLanguage = 'en' }: SourceOptions,
  files = findFiles(dir),
): Promise<Languages> {
  const { catalogs, failures } = await readCatalogs(files, defaultLanguage)
  const defaultId = normalizeCode(defaultLanguage)
  if (failures.some(({ language }) => normalizeCode(language!) === defaultId))
    throw new CatalogError(failures)

  const ids = new Set(catalogs.map(({ code }) => normalizeCode(code)).sort())
  if (!ids.has(defaultId)) {
    const found = ids.size
      ? `Found: ${[...ids].map(standardSpelling).join(', ')}.`
      : 'Found no language at all.'
    const fix = `Add ${defaultLanguage}.json or ${defaultLanguage}.ts, or name another with --default.`
    throw invalidFile(dir, `The default language "${defaultLanguage}" is not here. ${found}`, fix)
  }
  const used = new Set([...catalogs, ...failures].map(({ file }) => file))
  return {
    languages: [...new Set([defaultId, ...ids])].map((id) =>
      toLanguage(catalogs.filter(({ code }) => normalizeCode(code) === id)),
    ),
    failures,
    ignored: files.map(({ file }) => file).filter((file) => !used.has(file)),
  }
}

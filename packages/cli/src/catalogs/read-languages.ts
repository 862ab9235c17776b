import { relative } from 'node:path'
import { CatalogError, invalidFile } from '../catalog-error.js'
import type { Problem } from '../problem.js'
import type { WorkCache } from '../work-cache.js'
import { findFiles } from './find-files.js'
import { defaultCodeAmong, standardSpelling } from './language-codes.js'
import { locateLanguage } from './locate-language.js'
import { passedOver } from './passed-over.js'
import { readCatalogs, type Catalog } from './read-catalogs.js'

export interface SourceOptions {
  /** The folder of language files. */
  dir: string
  /** The language that the others are translated from. By default `en`, or else the only English, such as `en-US`. */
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
  /** Warnings of files that look like translations, and were not read. */
  warnings: Problem[]
  /** Scripts and JSON files that are no catalogs. */
  ignored: string[]
}

function toLanguage(catalogs: Catalog[]): Language {
  catalogs.sort((a, b) => (a.namespace < b.namespace ? -1 : 1))
  // A developer chose the name of a script, and uses it in code. A JSON file is named by whatever saved it.
  const code = catalogs.find(({ isJson }) => !isJson)?.code ?? standardSpelling(catalogs[0]!.code)
  return { code, catalogs: new Map(catalogs.map((catalog) => [catalog.namespace, catalog])) }
}

/** Says what the folder holds in place of the default language, and what to do. */
export async function noDefaultLanguage(
  dir: string,
  code: string,
  catalogs: Pick<Catalog, 'code' | 'file'>[],
): Promise<CatalogError> {
  const codes = [...new Set(catalogs.map(({ code }) => standardSpelling(code)))].sort()
  const strays = await passedOver(dir, catalogs, [])
  const stray =
    strays.find(({ file }) =>
      locateLanguage(relative(dir, file).replace(/\.\w+$/, ''))?.code.startsWith(code),
    ) ?? strays[0]
  const absent = `The default language "${code}" is not here.`
  if (stray && !codes.length) {
    const others = strays.length > 1 ? ` and ${strays.length - 1} more` : ''
    return invalidFile(
      dir,
      `${absent} Saw ${relative(dir, stray.file)}${others}. ${stray.message}`,
      stray.fix,
    )
  }
  const found = codes.length ? `Found: ${codes.join(', ')}.` : 'Found no language at all.'
  const fix = `Add ${code}.json or ${code}.ts, or name another with --default, or as intlState.default in package.json.`
  return new CatalogError([...invalidFile(dir, `${absent} ${found}`, fix).problems, ...strays])
}

export async function readLanguages(
  { dir, defaultLanguage }: SourceOptions,
  files = findFiles(dir),
  cache?: WorkCache,
): Promise<Languages> {
  const defaultCode = defaultCodeAmong(files, defaultLanguage)
  const { catalogs, failures } = await readCatalogs(files, defaultCode, cache)
  const defaultId = standardSpelling(defaultCode)
  if (failures.some(({ language }) => standardSpelling(language!) === defaultId))
    throw new CatalogError(failures)

  const ids = new Set(catalogs.map(({ code }) => standardSpelling(code)).sort())
  if (!ids.has(defaultId)) throw await noDefaultLanguage(dir, defaultCode, catalogs)
  const languages = [...new Set([defaultId, ...ids])].map((id) =>
    toLanguage(catalogs.filter(({ code }) => standardSpelling(code) === id)),
  )
  const used = new Set([...catalogs, ...failures].map(({ file }) => file))
  return {
    languages,
    failures,
    warnings: await passedOver(dir, [...catalogs, ...failures], [...languages[0]!.catalogs.values()]),
    ignored: files.map(({ file }) => file).filter((file) => !used.has(file)),
  }
}

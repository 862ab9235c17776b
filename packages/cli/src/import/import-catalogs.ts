import { existsSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import { CatalogError, invalidFile } from '../catalog-error.js'
import { writeCatalogs, type WriteOptions } from '../exchange/write-catalogs.js'
import type { Problem } from '../problem.js'
import type { Written } from '../report.js'
import type { ReviewOptions } from '../check/review-options.js'
import type { Catalog } from '../catalogs/read-catalogs.js'
import type { SourceOptions } from '../catalogs/read-languages.js'
import { recordImport } from '../track/record-import.js'
import { convertCatalog, type Converted } from './convert-catalog.js'
import { formsOf, type Families } from './families.js'
import { findSources } from './find-sources.js'
import { review } from './findings.js'
import { folderNotes } from './folder-notes.js'
import { IMPORT_RECORD, readImportRecord } from './import-record.js'
import { DEFAULT_NAMESPACE, nameNamespaces } from './name-namespaces.js'
import { numberedKeys } from './plurals-v3.js'
import { readResource, type Reading } from './read-resources.js'
import { recordRenames } from './record-renames.js'
import { Resources } from './resources.js'
import { nameUnknownLanguages, reviewConverted } from './review-converted.js'
import { prevailingSyntax, type Syntax } from './syntax.js'
import { isChrome, unwrapMessages } from './unwrap-messages.js'

export interface ImportOptions extends SourceOptions, WriteOptions, ReviewOptions {
  /** The suffixes that are contexts, `male` and `female` by default. Any other stays part of its key. */
  contexts?: string[]
  /** i18next's `defaultNS`, which becomes each language's own catalog. `translation` by default. */
  namespace?: string
  /** How to read braces. By default, as most of the default language's messages have them. */
  syntax?: Syntax
}

function unwrapAll(catalogs: Catalog[], notes: Problem[]): Catalog[] {
  return catalogs.map((catalog) => {
    const model = catalogs.find(({ namespace }) => namespace === catalog.namespace)!
    if (catalog === model && isChrome(model)) {
      const message = "It is read as Chrome's format: each entry is one message, and $NAME$ is now {name}."
      notes.push({ ...review(message, 'Pass its values by name.'), file: model.file })
    }
    return { ...catalog, tree: unwrapMessages(catalog, model) }
  })
}

function readResources(catalogs: Catalog[], reading: Reading, defaultNamespace: string): Resources {
  const models = new Map<string, Families>()
  const all = catalogs.map((catalog) => {
    const isDefault = catalog.code === catalogs[0]!.code
    const resource = readResource(
      catalog,
      reading,
      isDefault ? undefined : (models.get(catalog.namespace) ?? new Map()),
    )
    if (isDefault) models.set(catalog.namespace, resource.families)
    return resource
  })
  return new Resources(all, defaultNamespace)
}

function convertAll(resources: Resources, syntax: Syntax): Converted[] {
  const namespaces = [...new Set(resources.all.map(({ namespace }) => namespace))]
  return resources.languages.flatMap((language) =>
    namespaces.flatMap((namespace) => {
      const isWritten = !!resources.get(language, namespace)
      if (!isWritten && !resources.get(resources.defaultLanguage, namespace)) return []
      const converted = convertCatalog(resources, language, namespace, syntax)
      return isWritten || converted.tree.children.size ? converted : []
    }),
  )
}

/** What is left out lives on only in i18next's files, so they must not be replaced. */
function refuseToLose(problems: Problem[], { dir, out, force }: ImportOptions): void {
  const lost = problems.filter(({ code, message }) => code === 'DUPLICATE_KEY' || /left out/i.test(message))
  if (!force || !lost.length || !existsSync(out) || realpathSync(out) !== realpathSync(dir)) return
  const refusal = invalidFile(out, 'Importing in place would lose those texts.', 'Give another --out.')
  throw new CatalogError([...lost, ...refusal.problems])
}

/**
 * Converts a folder of i18next's catalogs to ICU JSON that `build` takes. All that is left out or changed is
 * listed.
 *
 * @example
 * const { problems } = await importCatalogs({ dir: 'public/locales', out: 'locale', contexts: ['formal'] })
 */
export async function importCatalogs(options: ImportOptions): Promise<Written> {
  const { dir, out, namespace, keepBlanks, contexts = ['male', 'female'] } = options
  const { catalogs: read, problems: notes, ignored } = await findSources(options)
  const catalogs = unwrapAll(nameNamespaces(read, namespace, notes), notes)

  const earlier = readImportRecord(dir)
  const originals = catalogs.filter(({ code }) => code === catalogs[0]!.code)
  const syntax =
    options.syntax ??
    (earlier
      ? 'icu'
      : prevailingSyntax(originals.flatMap(({ tree }) => [...formsOf(tree, () => {}).values()])))

  const resources = readResources(
    catalogs,
    { syntax, contexts, keepBlanks, numbered: numberedKeys(catalogs) },
    namespace ?? DEFAULT_NAMESPACE,
  )
  for (const note of folderNotes(resources, syntax, !options.syntax)) notes.push({ ...note, file: dir })
  const converted = nameUnknownLanguages(convertAll(resources, syntax))
  const problems = [...notes, ...converted.flatMap(({ problems }) => problems), ...reviewConverted(converted)]
  refuseToLose(problems, options)
  const importRecord = earlier ?? recordRenames(resources)
  const sources = recordImport({ dir, out, catalogs, converted, importRecord })
  const files = writeCatalogs(converted, options, [
    [join(out, IMPORT_RECORD), `${JSON.stringify(importRecord, null, 2)}\n`],
    ...sources.files,
  ])
  return { files, problems: [...problems, ...sources.warnings], ignored }
}

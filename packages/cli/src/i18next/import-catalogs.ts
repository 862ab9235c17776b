import { join } from 'node:path'
import { writeFile } from '../write-file.js'
import { IMPORT_RECORD } from './import-record.js'
import { recordRenames } from './record-renames.js'
import { writeCatalogs, type WriteOptions } from '../exchange/write-catalogs.js'
import type { Written } from '../report.js'
import type { SourceOptions } from '../source/read-languages.js'
import { convertCatalog, type Lookup } from './convert-catalog.js'
import { DEFAULT_NAMESPACE, readResources, type Resource } from './read-resources.js'

export interface ImportOptions extends SourceOptions, WriteOptions {
  /** The suffixes that are contexts, `male` and `female` by default. Any other stays part of its key. */
  contexts?: string[]
}

/**
 * Converts a folder of i18next v4 JSON to ICU JSON that `build` takes. All that is left out or changed is
 * listed.
 *
 * @example
 * const { problems } = await importCatalogs({ dir: 'public/locales', out: 'locale', contexts: ['formal'] })
 */
export async function importCatalogs(options: ImportOptions): Promise<Written> {
  const { resources, ignored } = await readResources(options, options.contexts ?? ['male', 'female'])
  const defaultLanguage = resources[0]!.language
  const byPath = new Map(
    resources.map((resource) => [`${resource.language}/${resource.namespace}`, resource]),
  )
  const find = (language: string, namespace: string): Resource | undefined =>
    byPath.get(`${language}/${namespace === DEFAULT_NAMESPACE ? '' : namespace}`)

  const converted = resources.map((resource) => {
    const { language, namespace } = resource
    const chain = [language, language.replace(/-[^-]+$/, ''), language.split('-')[0]!, defaultLanguage]
    const lookup: Lookup = (named, key) => {
      const owner = chain.map((code) => find(code, named)).find((other) => other?.families.has(key))
      return owner && [owner.families.get(key)!, owner]
    }
    const [tree, problems] = convertCatalog(resource, find(defaultLanguage, namespace), lookup)
    return { language, namespace, tree, problems }
  })
  const files = writeCatalogs(converted, options)
  writeFile(join(options.out, IMPORT_RECORD), JSON.stringify(recordRenames(resources), null, 2))
  return {
    files,
    problems: converted.flatMap(({ problems }) => problems),
    ignored,
  }
}

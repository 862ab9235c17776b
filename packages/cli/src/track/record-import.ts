import type { Catalog } from '../catalogs/read-catalogs.js'
import { messagesOf, nodeAt } from '../catalogs/tree.js'
import type { JsonCatalog } from '../exchange/write-catalogs.js'
import type { ImportRecord } from '../import/import-record.js'
import type { Problem } from '../problem.js'
import { earlierSources } from './history/earlier-sources.js'
import { entriesByKey, fingerprintOf, readEntries, recordFile, startingFiles } from './record.js'
import type { Entry, RecordFile } from './record.js'
import { recordKey } from './translations.js'

export interface Import {
  dir: string
  out: string
  /** The files that were read, those of the default language first. */
  catalogs: Catalog[]
  /** What they were converted to. */
  converted: JsonCatalog[]
  importRecord: ImportRecord
}

/** The earlier sources that the history of the old files shows, by language and by the key after the import. */
function sourcesBefore({ dir, catalogs, importRecord }: Import): [Map<string, string>, warnings: Problem[]] {
  const models = catalogs.filter(({ code }) => code === catalogs[0]!.code)
  const pairs = catalogs.flatMap((catalog) => {
    const model = models.find(({ namespace }) => namespace === catalog.namespace)
    return model !== catalog && model?.isJson && catalog.isJson ? { ...catalog, sourceFile: model.file } : []
  })
  const { earlier, warnings } = earlierSources(dir, pairs)
  const sources = pairs.flatMap(({ code, namespace }, at) => {
    const renames = new Map(
      Object.entries(importRecord.renames[namespace || importRecord.defaultNamespace] ?? {}),
    )
    return [...earlier[at]!].map(([key, text]): [string, string] => {
      return [`${code} ${recordKey(namespace, renames.get(key)?.path ?? [key])}`, text]
    })
  })
  return [new Map(sources), warnings]
}

/**
 * The record of sources for the catalogs that `import` writes. The new files have no history, so this is the only
 * chance to read that of the old ones. An earlier import's entries are kept for the translations that are the same.
 */
export function recordImport(job: Import): { files: RecordFile[]; warnings: Problem[] } {
  const { out, catalogs, converted } = job
  const [before, warnings] = sourcesBefore(job)
  const [defaultCode, ...codes] = new Set(catalogs.map(({ code }) => code))
  const catalogsOf = (code?: string): JsonCatalog[] => converted.filter(({ language }) => language === code)
  const models = new Map(catalogsOf(defaultCode).map(({ namespace, tree }) => [namespace, tree]))

  const files = codes.map((code) => {
    const recorded = entriesByKey(readEntries(out, code, { keepBothSides: true }))
    const entries = catalogsOf(code).flatMap(({ namespace, tree }) =>
      [...messagesOf(tree)].flatMap(([path, { text }]): Entry[] => {
        const [key, fingerprint] = [recordKey(namespace, path), fingerprintOf(text)]
        const source = nodeAt(models.get(namespace), path)
        if (!source || source.kind === 'group' || key === '$' || !text.trim()) return []
        const known = recorded.get(key)?.filter((entry) => entry[1] === fingerprint)
        recorded.delete(key)
        return known?.length ? known : [[key, fingerprint, before.get(`${code} ${key}`) ?? source.text]]
      }),
    )
    // The folder may hold catalogs that this import does not replace.
    return recordFile(out, code, [...entries, ...[...recorded.values()].flat()])
  })
  return { files: [...startingFiles(out), ...files], warnings }
}

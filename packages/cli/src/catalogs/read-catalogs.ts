import { realpathSync } from 'node:fs'
import { invalidFile, problemsOf } from '../catalog-error.js'
import type { Problem } from '../problem.js'
import { WorkCache } from '../work-cache.js'
import type { Group } from './tree.js'
import type { FoundFile } from './find-files.js'
import { isKnownLanguage, looksLikeCode, standardSpelling } from './language-codes.js'
import { readChanged } from './read-changed.js'
import { readJson } from './read-json.js'
import { readScript, type Script } from './read-script.js'

export interface Catalog extends FoundFile {
  tree: Group
  script?: Script
  problems: Problem[]
}

export async function readCatalog(found: FoundFile): Promise<Catalog | undefined> {
  const content = found.isJson ? readJson(found.file) : await readScript(found.file)
  return content && { ...found, ...content }
}

/** Tells languages from files with short names, such as `lib.ts`, `app.json` and `src/`. */
export async function languageFiles(files: FoundFile[], defaultCode: string): Promise<FoundFile[]> {
  const idOf = ({ code }: FoundFile): string => standardSpelling(code)
  const languages = new Set([standardSpelling(defaultCode)])
  const namespaces = new Set(files.filter((file) => languages.has(idOf(file))).map((file) => file.namespace))
  for (const found of files) {
    if (!looksLikeCode(found.code) || languages.has(idOf(found))) continue
    const isLanguage = isKnownLanguage(found.code)
      ? // `src`, `bin` and `new` are language codes too.
        !found.namespace || found.code.length !== 3 || namespaces.has(found.namespace)
      : !found.namespace && (await readCatalog(found).catch(() => undefined))?.tree.children.has('$')
    if (isLanguage) languages.add(idOf(found))
  }
  return files.filter((found) => looksLikeCode(found.code) && languages.has(idOf(found)))
}

/** Reads the files that are catalogs. One that cannot be read is a failure, and a helper is passed over. */
export async function readCatalogs(
  files: FoundFile[],
  defaultCode: string,
  cache = new WorkCache(),
): Promise<{ catalogs: Catalog[]; failures: Problem[] }> {
  const failures: Problem[] = []
  const fail = ({ code }: FoundFile, error: unknown): void => {
    failures.push(...problemsOf(error).map((problem) => ({ ...problem, language: code })))
  }
  const candidates = await languageFiles(files, defaultCode)
  const results = await Promise.allSettled(candidates.map(readChanged(readCatalog, cache)))
  const read = results.flatMap((result) => (result.status === 'fulfilled' && result.value) || [])
  const imported = new Set(
    read.flatMap(({ file, script }) => script?.inputs.filter((input) => input !== realpathSync(file)) ?? []),
  )
  const isImported = ({ file }: FoundFile): boolean => imported.has(realpathSync(file))

  results.forEach((result, at) => {
    const found = candidates[at]!
    if (result.status === 'rejected') fail(found, result.reason)
    else if (!result.value && !found.namespace && !isImported(found)) {
      fail(
        found,
        invalidFile(found.file, 'The file exports no catalog.', 'Export it as "messages" or as the default.'),
      )
    }
  })

  const catalogs = new Map<string, Catalog>()
  for (const catalog of read) {
    const id = `${standardSpelling(catalog.code)}/${catalog.namespace}`
    const rival = catalogs.get(id)
    // `fr.ts` may import `fr.json`, which is then a part of it.
    if (!rival || isImported(rival)) catalogs.set(id, catalog)
    else if (!isImported(catalog)) {
      fail(catalog, invalidFile(catalog.file, `${rival.file} is the same catalog.`, 'Keep one of the two.'))
    }
  }
  return { catalogs: [...catalogs.values()], failures }
}

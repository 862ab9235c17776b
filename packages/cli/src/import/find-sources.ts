import { realpathSync } from 'node:fs'
import { CatalogError, invalidFile, problemsOf } from '../catalog-error.js'
import type { Problem } from '../problem.js'
import {
  CATALOG_EXTENSION,
  foundFile,
  listFiles,
  type FoundFile,
  type ListedFile,
} from '../catalogs/find-files.js'
import { defaultCodeAmong, looksLikeCode, standardSpelling } from '../catalogs/language-codes.js'
import { locateLanguage } from '../catalogs/locate-language.js'
import { passedOver, resembles } from '../catalogs/passed-over.js'
import { languageFiles, readCatalog, type Catalog } from '../catalogs/read-catalogs.js'
import { noDefaultLanguage, type SourceOptions } from '../catalogs/read-languages.js'
import { readScript } from '../catalogs/read-script.js'

export interface Sources {
  /** Those of the default language first. Each code has its standard spelling. */
  catalogs: Catalog[]
  problems: Problem[]
  ignored: string[]
}

/** An `index` script gathers the files beside it. With none, it is the catalog. */
function withoutIndexes(files: FoundFile[]): FoundFile[] {
  return files.flatMap((found) => {
    if (found.isJson || found.namespace !== 'index') return found
    const isAlone = files.every((other) => other === found || other.code !== found.code)
    return isAlone ? { ...found, namespace: '' } : []
  })
}

/** i18next loads from any path, so where none starts with a language, as in `common/en.json`, it is sought. */
async function placeFiles(listed: ListedFile[], defaultLanguage?: string): Promise<[FoundFile[], string]> {
  const inPlace = listed.map(foundFile)
  const moved = listed.flatMap((one, at) => {
    const place = locateLanguage(one.stem)
    return place ? { ...inPlace[at]!, ...place } : []
  })
  for (const files of [inPlace, moved]) {
    const code = defaultCodeAmong(files, defaultLanguage)
    if (!files.some((found) => standardSpelling(found.code) === standardSpelling(code))) continue
    return [files === moved ? moved : await languageFiles(files, code), code]
  }
  return [await languageFiles(inPlace, 'en'), defaultLanguage ?? 'en']
}

/** A catalog's script often imports a date library's locale too, which need not be installed to read the text. */
async function readSource(found: FoundFile): Promise<Catalog | undefined> {
  try {
    return await readCatalog(found)
  } catch (error) {
    const [cause] = problemsOf(error)
    const content =
      !found.isJson && (await readScript(found.file, { withPackages: false }).catch(() => undefined))
    if (!content) throw error
    const message = `It was read without the packages that it imports. ${cause!.message}`
    const fix = 'If they hold messages, install them and import again.'
    content.problems.push({ severity: 'warning', code: 'REVIEW', file: found.file, message, fix })
    return { ...found, ...content }
  }
}

async function readAll(files: FoundFile[]): Promise<Catalog[]> {
  const results = await Promise.allSettled(files.map(readSource))
  const failures = results.flatMap((result, at) => {
    if (result.status === 'rejected') return problemsOf(result.reason)
    const { file, namespace } = files[at]!
    if (result.value || namespace) return []
    return invalidFile(file, 'The file exports no catalog.', 'Export it as the default.').problems
  })
  if (failures.length) throw new CatalogError(failures)
  const read = results.flatMap((result) => (result.status === 'fulfilled' && result.value) || [])
  // A file that a script of its language imports is a part of that script.
  const isPart = ({ file, code }: Catalog): boolean =>
    read.some(
      (other) =>
        other.file !== file && other.code === code && other.script?.inputs.includes(realpathSync(file)),
    )
  return read.filter((catalog) => !isPart(catalog))
}

/** Reads a folder in any layout that i18next's loaders use. A code that the platform does not know is read too. */
export async function findSources({ dir, defaultLanguage }: SourceOptions): Promise<Sources> {
  const listed = listFiles(dir).filter(({ extension }) => CATALOG_EXTENSION.test(extension))
  const [files, defaultCode] = await placeFiles(listed, defaultLanguage)
  const isDefault = ({ code }: FoundFile): boolean => standardSpelling(code) === standardSpelling(defaultCode)
  const known = await readAll(withoutIndexes(files))
  const models = known.filter(isDefault)
  if (!models.length) throw await noDefaultLanguage(dir, defaultCode, known)

  const placed = new Set(files.map(({ file }) => file))
  const unknown: FoundFile[] = []
  for (const one of listed) {
    const found = foundFile(one)
    if (!placed.has(one.file) && looksLikeCode(found.code) && (await resembles(one, models)))
      unknown.push(found)
  }
  const catalogs = [
    ...models,
    ...known.filter((one) => !isDefault(one)),
    ...(await readAll(withoutIndexes(unknown))),
  ]
  const used = new Set(catalogs.flatMap(({ file, script }) => script?.inputs ?? realpathSync(file)))
  return {
    catalogs: catalogs.map((catalog) => ({ ...catalog, code: standardSpelling(catalog.code) })),
    problems: await passedOver(dir, [...catalogs, ...files], models),
    ignored: listed.map(({ file }) => file).filter((file) => !used.has(realpathSync(file))),
  }
}

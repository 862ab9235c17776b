import { resolve } from 'node:path'
import { invalidFile, problemsOf } from '../catalog-error.js'
import { readBytes, readText } from '../catalogs/read-text.js'
import type { ReviewedLanguage } from '../check/review-languages.js'
import type { Problem } from '../problem.js'
import { sourceFiles } from './source-files.js'

/** One of an app's files. `data` is any other text, such as YAML. */
export interface AppFile {
  file: string
  kind: 'script' | 'markup' | 'json' | 'data'
  code: string
}

/** Types, translators' files and test snapshots name keys without using them. Styles and media name none. */
const USES_NO_KEY =
  /\.(d\.[cm]?ts|pot?|xlf|xliff|snap|map|lock|log|s?css|less|svg|png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf|mp[34]|mov|webm|wav|pdf|zip|gz|wasm)$/i

function kindOf(file: string): AppFile['kind'] {
  if (/\.([cm]?[jt]s|[jt]sx)$/i.test(file)) return 'script'
  if (/\.(vue|svelte|astro|mdx|html)$/i.test(file)) return 'markup'
  return /\.json[c5]?$/i.test(file) ? 'json' : 'data'
}

/** A data file may be binary or in a legacy code page. Its ASCII can still be read, and that is what most keys are. */
function readData(file: string): string {
  try {
    return readText(file)
  } catch {
    return readBytes(file).toString('latin1')
  }
}

/** Reads every file of these folders that may name a key. `problems` names the files that could not be read. */
export function filesNamingKeys(
  folders: string[],
  languages: ReviewedLanguage[],
): { files: AppFile[]; problems: Problem[] } {
  const catalogs = languages.flatMap(({ catalogs }) => [...catalogs.values()])
  const catalogFiles = new Set(catalogs.map(({ file }) => resolve(file)))
  const mayUseKeys = (file: string): boolean => !catalogFiles.has(resolve(file)) && !USES_NO_KEY.test(file)
  const files: AppFile[] = []
  const problems: Problem[] = []

  for (const folder of folders) {
    const paths = sourceFiles(folder, { withHidden: true }).filter(mayUseKeys)
    if (!paths.map(kindOf).some((kind) => kind === 'script' || kind === 'markup')) {
      throw invalidFile(folder, 'There is no code here.', "Give the folder that holds the app's code.")
    }
    for (const file of paths) {
      const kind = kindOf(file)
      try {
        files.push({ file, kind, code: kind === 'data' ? readData(file) : readText(file) })
      } catch (error) {
        problems.push(...problemsOf(error))
      }
    }
  }
  return { files, problems }
}

import { realpathSync } from 'node:fs'
import { Script } from '../../app-code/edit/script.js'
import { filesNamingKeys, type AppFile } from '../../app-code/files-naming-keys.js'
import { findKeysInApp } from '../../app-code/find-keys-in-app.js'
import type { KeyIndex } from '../../app-code/key-index.js'
import type { KeyUses } from '../../app-code/key-uses.js'
import type { LangNames } from '../../app-code/lang-names.js'
import { parseCode } from '../../app-code/parse-code.js'
import { usesIn } from '../../app-code/unused-keys.js'
import { CatalogError } from '../../catalog-error.js'
import type { ReviewedLanguage } from '../../check/review-languages.js'
import { traceReads, type Read } from './read-tracer.js'

export interface TracedFile extends AppFile {
  /** Only a script has one. */
  source?: Script
  reads: Read[]
  uses: KeyUses
}

/** Reads the app's files. It throws if one cannot be read or parsed, since that file may use any key. */
export async function traceApp(
  folders: string[],
  languages: ReviewedLanguage[],
  index: KeyIndex,
): Promise<{ files: TracedFile[]; names: LangNames }> {
  const { files, problems } = filesNamingKeys(folders, languages)
  if (problems.length) throw new CatalogError(problems)
  // A link, or a folder that was given twice, leads to a file a second time.
  const distinct = new Map(files.toReversed().map((file) => [realpathSync(file.file), file]))
  const traced = new Map<AppFile, TracedFile>()

  async function trace(file: AppFile, names: LangNames): Promise<TracedFile> {
    const parsed = file.kind === 'script' ? await parseCode(file.file, file.code) : undefined
    if (!parsed || parsed.errors.length) return { ...file, reads: [], uses: await usesIn(file, index, names) }
    const source = new Script(file.file, file.code, parsed)
    return { ...file, source, ...traceReads(source, index, names) }
  }

  const { names } = await findKeysInApp([...distinct.values()].reverse(), async (file, names) => {
    traced.set(file, await trace(file, names))
    return traced.get(file)!.uses
  })
  return { files: [...traced.values()], names }
}

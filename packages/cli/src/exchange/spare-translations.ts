import { constants, copyFileSync, existsSync, realpathSync } from 'node:fs'
import { CatalogError, problemsOf } from '../catalog-error.js'
import type { Problem } from '../problem.js'
import type { ReviewedLanguage } from '../check/review-languages.js'
import { messagesOf } from '../catalogs/tree.js'
import { holds } from '../write-files.js'
import { readerOf } from './formats/formats.js'
import { isUntouched } from './formats/sheet/fingerprints.js'
import { asIcu } from './originals.js'
import type { Output } from './write-catalogs.js'

/** Refuses to write over a file that the project is read from, by whatever path or link it is reached. */
export function refuseOwnFiles(outputs: Output[], languages: ReviewedLanguage[]): void {
  const catalogs = languages.flatMap((language) => [...language.catalogs.values()])
  const own = catalogs.flatMap(({ file, script }) => [file, ...(script?.inputs ?? [])]).filter(existsSync)
  const real = new Set(own.map((file) => realpathSync.native(file)))
  const taken = outputs.filter(({ file }) => existsSync(file) && real.has(realpathSync.native(file)))
  if (!taken.length) return
  const message = 'The export would replace this catalog, which it is made from.'
  const fix = 'Give another --out. "intl-state merge" brings the translations back.'
  throw new CatalogError(
    taken.map(({ file }) => ({ severity: 'error', code: 'FILE_EXISTS', file, message, fix })),
  )
}

async function hasOtherText(
  file: string,
  known: Set<string>,
  languages: ReviewedLanguage[],
): Promise<boolean> {
  try {
    const entries = await readerOf(file)!(file, { languages })
    return entries.some((entry) => entry.text.trim() && !known.has(entry.text) && !isUntouched(entry))
  } catch (error) {
    // It may be a translator's work with one quote out of place.
    return problemsOf(error).length > 0
  }
}

function textsOf({ catalogs }: ReviewedLanguage): string[] {
  const messages = [...catalogs.values()].flatMap(({ tree }) => [...messagesOf(tree)])
  return messages.flatMap(([, message]) => [message.text, asIcu(message)])
}

/** Copies each file that is about to be replaced and has text that the project lacks, and says so. */
export async function keepUnmerged(outputs: Output[], languages: ReviewedLanguage[]): Promise<Problem[]> {
  const problems: Problem[] = []
  for (const language of new Set(outputs.map((output) => output.language))) {
    const replaced = outputs.filter(
      (output) =>
        output.language === language && existsSync(output.file) && !holds(output.file, output.content),
    )
    if (!replaced.length) continue
    const known = new Set(languages.filter(({ code }, at) => !at || code === language).flatMap(textsOf))
    for (const { file } of replaced) {
      if (!(await hasOtherText(file, known, languages))) continue
      let count = 1
      while (existsSync(`${file}.${count}.bak`)) count++
      const copy = `${file}.${count}.bak`
      copyFileSync(file, copy, constants.COPYFILE_EXCL)
      const message = `The file had text that the catalogs lack, so it was kept as ${copy}.`
      const fix = "If that is a translator's work, give it its name back and merge it. If not, delete it."
      problems.push({ severity: 'warning', code: 'NOT_MERGED', file, language, message, fix })
    }
  }
  return problems
}

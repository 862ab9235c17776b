import { CatalogError, invalidFile, problemsOf } from '../../catalog-error.js'
import type { Problem } from '../../problem.js'
import type { ReviewedLanguage } from '../../check/review-languages.js'
import { isLanguage } from '../../catalogs/language-codes.js'
import type { Entry } from '../formats/format.js'
import { readerOf } from '../formats/formats.js'
import { placeEntries, type Returned } from './place-entries.js'
import { placeReturned } from './place-returned.js'

export interface Read {
  entries: Returned[]
  /** The files that were set aside, while the others can be merged. */
  problems: Problem[]
  /** The parts of files that were not read. */
  ignored: string[]
}

function noTable(file: string): Problem {
  const message = 'The sheet has no rows under the title "key" and a language code, such as "fr".'
  const fix = 'If it holds translations, put those titles above its columns.'
  return { severity: 'warning', code: 'IGNORED_FILE', file, message, fix }
}

/**
 * Reads every file, or throws what is wrong with all of those that cannot be read. A file whose language is
 * unclear does not hold up the others.
 */
export async function readReturned(
  files: string[],
  { dir, language: given }: { dir: string; language?: string },
  languages: ReviewedLanguage[],
): Promise<Read> {
  if (given !== undefined && !isLanguage(given, languages)) {
    throw invalidFile(dir, `"${given}" is not a known language.`, 'Give a code such as fr or pt-BR.')
  }
  const usable: Returned[][] = []
  const failures: Problem[] = []
  const setAside: Problem[] = []
  const ignored: string[] = []

  for (const file of files) {
    const placed = placeReturned(file, dir, languages)
    const model = languages[0]!.catalogs.get(placed.namespace)?.kept
    const skip = (part: string): void => void ignored.push(`${part} of ${file}`)
    let entries: Entry[] | undefined
    try {
      entries = await readerOf(file)!(file, { model, languages, skip })
      if (!entries.length && /\.(xlsx|[ct]sv)$/i.test(file)) setAside.push(noTable(file))
      else usable.push(placeEntries(entries, { file, ...placed, given, skip }, languages))
    } catch (error) {
      // With --language, a file in another language suggests that the wrong files were given.
      const list = entries && !given ? setAside : failures
      list.push(...problemsOf(error))
    }
  }
  if (failures.length || !usable.length) throw new CatalogError([...failures, ...setAside])
  return { entries: usable.flat(), problems: setAside, ignored }
}

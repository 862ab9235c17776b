import { CatalogError, invalidFile, problemsOf } from '../../catalog-error.js'
import type { Problem } from '../../problem.js'
import type { ReviewedLanguage } from '../../check/review-languages.js'
import type { Entry } from '../formats/format.js'
import { formatOf } from '../formats/formats.js'
import { decideLanguage, givenLanguage, isLanguage } from './decide-language.js'
import { placeReturned } from './place-returned.js'

/** An entry, and where it came from. */
export interface Returned extends Entry {
  file: string
  language: string
  namespace: string
}

/** Reads every file, or throws what is wrong with all of those that cannot be read. */
export async function readReturned(
  files: string[],
  { dir, language: given }: { dir: string; language?: string },
  languages: ReviewedLanguage[],
): Promise<Returned[]> {
  if (given !== undefined && !isLanguage(given, languages)) {
    throw invalidFile(dir, `"${given}" is not a known language.`, 'Give a code such as fr or pt-BR.')
  }

  async function read(file: string): Promise<Returned[]> {
    const { code, namespace } = placeReturned(file, dir, languages)
    const entries = await formatOf(file)!.read(file, languages[0]!.catalogs.get(namespace)?.kept)
    const codes = new Map<string | undefined, string>()
    for (const declared of new Set(entries.map((entry) => entry.language))) {
      const language = given
        ? givenLanguage(file, given, [code, declared], languages)
        : decideLanguage(file, code, declared, languages)
      codes.set(declared, language)
    }
    return entries.map((entry) => ({ ...entry, file, namespace, language: codes.get(entry.language)! }))
  }

  const failures: Problem[][] = []
  const all: Returned[][] = []
  for (const file of files) {
    try {
      all.push(await read(file))
    } catch (error) {
      failures.push(problemsOf(error))
    }
  }
  if (failures.length) throw new CatalogError(failures.flat())
  return all.flat()
}

import { missingMessages } from '../check/coverage.js'
import type { ReviewedLanguage } from '../check/review-languages.js'
import { nodeAt } from '../catalogs/tree.js'
import type { Problem } from '../problem.js'
import { compareWithRecord } from '../track/compare-with-record.js'
import type { Original } from './originals.js'

/** Starts the note on an out-of-date translation. `merge` knows by this note that a translator was asked to review it. */
export const REWORDED_NOTE = 'The source has changed since this was translated.'

type Place = Pick<Original, 'namespace' | 'path'>

/** Why a translator must look at a translation. */
export interface Review {
  notes: string[]
  /** The earlier source, if the translation is out of date. */
  madeFrom?: string
}

/** What there is to do in one language. */
export interface Work {
  language: ReviewedLanguage
  base: ReviewedLanguage
  reviewOf(place: Place): Review | undefined
  /** Whether a message is missing, or needs a review. */
  isWanted(place: Place): boolean
}

function isForTranslator({ severity, code }: Problem): boolean {
  return code === 'MISSING_PLURAL' || (severity === 'error' && code !== 'DUPLICATE_KEY')
}

/** What a translator must mend, by file and key. */
function faultsOf({ problems }: ReviewedLanguage): Map<string, string[]> {
  const faults = new Map<string, string[]>()
  for (const { file, key, message, fix } of problems.filter(isForTranslator)) {
    const id = `${file} ${key}`
    faults.set(id, [...(faults.get(id) ?? []), `${message} ${fix}`])
  }
  return faults
}

/** Makes a function that finds the work in a language of the project in `dir`, or in a new one. */
export function workFinder(dir: string, languages: ReviewedLanguage[]): (language: ReviewedLanguage) => Work {
  const base = languages[0]!
  const compare = compareWithRecord(dir, base)

  return (language) => {
    const gaps = missingMessages(language, languages)
    const faults = faultsOf(language)
    const outdated = new Map(compare(language).outdated.map(({ message, madeFrom }) => [message, madeFrom]))

    function reviewOf({ namespace, path }: Place): Review | undefined {
      const catalog = language.catalogs.get(namespace)
      const own = nodeAt(catalog?.tree, path)
      if (language === base || !own || own.kind === 'group') return undefined
      const madeFrom = outdated.get(own)
      const notes = [...(faults.get(`${own.file ?? catalog!.file} ${path.join('.')}`) ?? [])]
      if (madeFrom !== undefined) notes.unshift(`${REWORDED_NOTE} The source was: ${madeFrom}`)
      return notes.length ? { notes, madeFrom } : undefined
    }

    const isWanted = (place: Place): boolean =>
      !!(nodeAt(gaps.get(place.namespace), place.path) ?? reviewOf(place))
    return { language, base, reviewOf, isWanted }
  }
}

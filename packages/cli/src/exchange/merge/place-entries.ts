import type { ReviewedLanguage } from '../../check/review-languages.js'
import type { Entry, Reason } from '../formats/format.js'
import {
  agreesWith,
  decideLanguage,
  givenLanguage,
  spelled,
  fitsGiven,
  statedLanguage,
} from './decide-language.js'
import { originNamespace } from './origin-namespace.js'
import type { Placed } from './place-returned.js'

/** An entry, and where it came from. */
export interface Returned extends Entry {
  file: string
  language: string
  namespace: string
  /** Set when the file itself names the namespace, so its ids are keys within that namespace. */
  isInNamespace?: boolean
}

interface ReturnedFile extends Placed {
  file: string
  /** What `--language` says. */
  given?: string
  skip(part: string): void
}

/** Calls `decide` once for each value, since a file's many entries share a few. */
function remembering<T>(decide: (value: string | undefined) => T): (value: string | undefined) => T {
  const answers = new Map<string | undefined, T>()
  return (value) => {
    if (!answers.has(value)) answers.set(value, decide(value))
    return answers.get(value)!
  }
}

function otherLanguage(
  mark: string | undefined,
  code: string,
  languages: ReviewedLanguage[],
): Reason | undefined {
  const stated = statedLanguage(mark, languages)
  if (!stated || agreesWith(stated, code, languages)) return undefined
  const message = `Its text is marked as "${mark}", in a file that is in "${code}".`
  return { message, fix: 'Have it translated, or correct its xml:lang.' }
}

/** Gives each entry of a file its language and its namespace. It throws if the file's language is unclear. */
export function placeEntries(
  entries: Entry[],
  { file, code, namespace, given, skip }: ReturnedFile,
  languages: ReviewedLanguage[],
): Returned[] {
  const fileLanguage = remembering((declared) =>
    given
      ? givenLanguage(file, given, [code, declared], languages)
      : decideLanguage(file, code, declared, languages),
  )
  // A column's title says its language, whatever the file is called. --language picks one column.
  const columnLanguage = remembering((title) => {
    if (!title) return fileLanguage(undefined)
    if (!given || fitsGiven(title, given, languages)) return spelled(given ?? title, languages)
    return void skip(`the column "${title}"`)
  })
  const namespaceOf = remembering((origin) => origin && originNamespace(origin, languages[0]!))
  const markFault = remembering((language) =>
    remembering((mark) => otherLanguage(mark, language!, languages)),
  )

  return entries.flatMap((entry) => {
    const language = entry.cell ? columnLanguage(entry.language) : fileLanguage(entry.language)
    if (!language) return []
    const own = namespaceOf(entry.origin)
    const fault = entry.fault ?? markFault(language)(entry.textLanguage)
    return { ...entry, file, language, namespace: own ?? namespace, isInNamespace: !!own, fault }
  })
}

import type { ReviewedLanguage } from '../check/review-languages.js'
import { readEntries, recordFile, type Entry } from '../track/record.js'
import type { Plan } from './plan.js'

/** The new name of each message by its old one, or `undefined` for a message that is removed. */
export type NewNames = ReadonlyMap<string, string | undefined>

/** Has the record of sources follow its keys, so that a translation that is out of date stays so. */
export function changeRecord(plan: Plan, dir: string, languages: ReviewedLanguage[], names: NewNames): void {
  const taken = new Set(names.values())
  for (const { code } of languages) {
    const entries = readEntries(dir, code)
    if (!entries.some(([key]) => names.has(key) || taken.has(key))) continue
    const changed = entries.flatMap(([key, ...rest]): Entry[] => {
      // A line that an earlier message of the new name left behind says nothing about this one.
      if (!names.has(key)) return taken.has(key) ? [] : [[key, ...rest]]
      const name = names.get(key)
      return name === undefined ? [] : [[name, ...rest]]
    })
    plan.create(...recordFile(dir, code, changed))
  }
}

import type { Bindable, MessageContext } from '../../catalog/bindable.js'
import { isGroup } from '../../catalog/messages.js'
import { modelOf, type Candidate } from '../candidate.js'
import type { GroupIndex } from './group-index.js'

// The kinds of entry.
export const GAP = 0
export const TEXT = 1
/** An ICU message, as its `Render`. */
export const PATTERN = 2
export const FUNCTION = 3
/** As its `GroupIndex`. */
export const GROUP = 4
export const LIST = 5

export type Entry = [kind: number, value?: unknown]

/** One of a map's languages, and all that it takes to fill its rows. */
export interface IndexedLanguage extends MessageContext {
  number: number
  /** Its own catalog, and then the default's, which says what shape a key has. */
  catalogs: Candidate[]
}

function entryOfFunction(message: Bindable, context: MessageContext): Entry {
  try {
    if (message.compile) return [PATTERN, message.compile(context)]
  } catch {
    // It throws again when it is called, and falls back then.
  }
  return [FUNCTION, message]
}

/** What one language has at one place of a group. */
export function createEntry(index: GroupIndex, place: number, language: IndexedLanguage): Entry {
  const candidates = index.candidatesIn(language.catalogs, place)
  const [own] = candidates
  if (own?.language !== language.catalogs[0]!.language) return [GAP]
  if (typeof own.value === 'function') return entryOfFunction(own.value as Bindable, language)
  if (!isGroup(own.value)) return [TEXT, `${own.value}`]
  return Array.isArray(modelOf(candidates).value) ? [LIST] : [GROUP, index.childAt(place)]
}

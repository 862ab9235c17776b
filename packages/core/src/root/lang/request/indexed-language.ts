import type { Bindable, MessageContext } from '../../catalog/bindable.js'
import type { LanguageMap } from '../../catalog/language-map.js'
import { MEMO } from '../../catalog/memo.js'
import { isGroup } from '../../catalog/messages.js'
import { languageOf, type Language } from '../../match/language-code.js'
import { catalogsOf, modelOf, type Candidate } from '../candidate.js'
import type { Key, KeyIndex } from './key-index.js'

// The kinds of entry.
const UNREAD = 0
export const GAP = 1
export const TEXT = 2
/** An ICU message, as its `Render`. */
export const PATTERN = 3
export const FUNCTION = 4
export const GROUP = 5
export const LIST = 6

type Entry = [kind: number, value?: unknown]

function entryOfFunction(message: Bindable, context: MessageContext): Entry {
  try {
    if (message.compile) return [PATTERN, message.compile(context)]
  } catch {
    // It throws again when it is called, and falls back then.
  }
  return [FUNCTION, message]
}

/**
 * What one language has at each key, in one row by the keys' numbers. A page's keys were first read together, so
 * a request reads one short stretch of it. The catalogs themselves lie all over a server's memory, and waiting
 * for them would be most of its time.
 */
export class IndexedLanguage {
  /** An entry takes two slots, so that telling its kind does not fetch its value. */
  readonly #row: unknown[] = []
  /** Its own catalog, and then the default's, which says what shape a key has. */
  readonly #catalogs: Candidate[]
  readonly #context: MessageContext
  readonly #keys: KeyIndex

  constructor(map: LanguageMap, language: Language, keys: KeyIndex) {
    const languages = language.code === map.default ? [language] : [language, languageOf(map.default)]
    this.#catalogs = catalogsOf(map, languages)
    this.#context = { locale: language.locale, share: map[MEMO].share as MessageContext['share'] }
    this.#keys = keys
  }

  kindAt(key: Key): number {
    const slot = 2 * key
    if (slot >= this.#row.length || this.#row[slot] === UNREAD) this.#fill(slot, this.#entryAt(key))
    return this.#row[slot] as number
  }

  /** Only after `kindAt`. */
  valueAt(key: Key): unknown {
    return this.#row[2 * key + 1]
  }

  #fill(slot: number, [kind, value]: Entry): void {
    // An array with a long hole would become a hash table.
    while (this.#row.length <= slot) this.#row.push(UNREAD, undefined)
    this.#row[slot] = kind
    this.#row[slot + 1] = value
  }

  #entryAt(key: Key): Entry {
    const candidates = this.#keys.candidatesOf(key, this.#catalogs)
    const [own] = candidates
    if (own?.language !== this.#catalogs[0]!.language) return [GAP]
    if (typeof own.value === 'function') return entryOfFunction(own.value as Bindable, this.#context)
    if (!isGroup(own.value)) return [TEXT, `${own.value}`]
    return [Array.isArray(modelOf(candidates).value) ? LIST : GROUP]
  }
}

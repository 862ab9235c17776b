import type { Bindable, Render } from '../../catalog/bindable.js'
import { isGroup } from '../../catalog/messages.js'
import { candidatesAt, modelOf, type Candidate } from '../candidate.js'

export interface IndexedLanguage {
  /** Of its row in each group. */
  number: number
  /** Its own catalog, and then the default's, which says what shape a key has. */
  catalogs: Candidate[]
}

/** An ICU message, and once it has been called, what writes it for any visitor. */
export class Template {
  render: Render | undefined
  readonly message: Bindable

  constructor(message: Bindable) {
    this.message = message
  }
}

/** What one language has at one key: `null` for a gap, and any other function or a list as it is. */
export type Entry = string | GroupIndex | Template | object | null

/**
 * One group of a map, in every language. Each key that has been read has a place, and each language a row with an
 * entry for each place. A request then reads a few short rows. The catalogs themselves lie all over a server's
 * memory, and waiting for them would be most of its time.
 */
export class GroupIndex {
  readonly places = new Map<string | symbol, number>()
  /** By place. */
  readonly keys: string[] = []
  readonly #names: string[] = []
  readonly #children: GroupIndex[] = []
  readonly #rows: Entry[][] = []
  readonly #path: string
  /** Finds this group in some catalogs. */
  readonly groupIn: (catalogs: Candidate[]) => Candidate[]

  constructor(path: string, groupIn: GroupIndex['groupIn']) {
    this.#path = path
    this.groupIn = groupIn
  }

  /** Only for a name that some catalog has, since any other may come from a visitor. */
  addPlace(name: string): number {
    this.places.set(name, this.keys.length)
    this.#names.push(name)
    return this.keys.push(this.#path + name) - 1
  }

  entryAt(place: number, language: IndexedLanguage): Entry {
    const row = (this.#rows[language.number] ??= [])
    const entry = row[place]
    return entry === undefined ? (row[place] = this.#createEntry(place, language)) : entry
  }

  #createEntry(place: number, { catalogs }: IndexedLanguage): Entry {
    const name = this.#names[place]!
    const find = (catalogs: Candidate[]): Candidate[] => candidatesAt(this.groupIn(catalogs), name)
    const candidates = find(catalogs)
    if (candidates[0]?.language !== catalogs[0]!.language) return null
    const { value } = candidates[0]
    if (typeof value === 'function')
      return (value as Bindable).compile ? new Template(value as Bindable) : value
    if (!isGroup(value)) return `${value}`
    return Array.isArray(modelOf(candidates).value)
      ? value
      : (this.#children[place] ??= new GroupIndex(`${this.keys[place]}.`, find))
  }
}

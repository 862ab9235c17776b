import { candidatesAt, type Candidate } from '../candidate.js'

/**
 * One group of a map, in every language. Each key that has been read has a place, and each language has a row that
 * says what it has at each place. A request then reads a few short rows. The catalogs themselves lie all over a
 * server's memory, and waiting for them would be most of its time.
 */
export class GroupIndex {
  readonly places = new Map<string | symbol, number>()
  /** By place. */
  readonly names: string[] = []
  /** By a language's number. An entry takes two slots, so that telling its kind does not fetch its value. */
  readonly rows: unknown[][] = []
  readonly #children: GroupIndex[] = []
  readonly #parent: GroupIndex | undefined
  readonly #place: number

  constructor(parent?: GroupIndex, place = 0) {
    this.#parent = parent
    this.#place = place
  }

  /** Only for a name that some catalog has, since any other may come from a visitor. */
  addPlace(name: string): number {
    this.places.set(name, this.names.length)
    return this.names.push(name) - 1
  }

  childAt(place: number): GroupIndex {
    return (this.#children[place] ??= new GroupIndex(this, place))
  }

  /** The whole key, joined with dots. */
  keyAt(place: number): string {
    const name = this.names[place]!
    return this.#parent ? `${this.#parent.keyAt(this.#place)}.${name}` : name
  }

  /** The candidates for this group, found in the catalogs themselves. */
  groupsIn(catalogs: Candidate[]): Candidate[] {
    return this.#parent?.candidatesIn(catalogs, this.#place) ?? catalogs
  }

  /** The same for one of its keys. */
  candidatesIn(catalogs: Candidate[], place: number): Candidate[] {
    return candidatesAt(this.groupsIn(catalogs), this.names[place]!)
  }
}

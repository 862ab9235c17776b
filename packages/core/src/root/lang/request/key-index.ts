import { candidatesAt, type Candidate } from '../candidate.js'

/** A key's number. Groups are keys too. */
export type Key = number

/** Stands for a catalog's top level. */
export const TOP: Key = 0

/**
 * Numbers a map's keys as requests first read them, in whichever language. A page reads its keys in the order it
 * did before, so it goes through these arrays from one item to the next, which a processor does without waiting.
 */
export class KeyIndex {
  readonly names: string[] = ['']
  readonly #groups: Key[] = [-1]
  readonly #places: number[] = [0]
  readonly #sizes: number[] = [0]
  readonly #children: (Map<string, Key> | undefined)[] = [undefined]

  /** The key with this name in a group, if it has been read before. It is most often the one after `last`. */
  find(group: Key, name: string, last: Key): Key | undefined {
    const next = last + 1
    const isNext = next < this.names.length && this.#groups[next] === group && this.names[next] === name
    return isNext ? next : this.#children[group]?.get(name)
  }

  /** Only for a name that some catalog has, since any other may come from a visitor. */
  add(group: Key, name: string): Key {
    const key = this.names.push(name) - 1
    this.#groups.push(group)
    this.#places.push(this.#sizes[group]!++)
    this.#sizes.push(0)
    this.#children.push(undefined)
    const children = (this.#children[group] ??= new Map())
    children.set(name, key)
    return key
  }

  /** How many of a group's keys have been read. */
  sizeOf(group: Key): number {
    return this.#sizes[group]!
  }

  /** Which of those it is, from 0. */
  placeOf(key: Key): number {
    return this.#places[key]!
  }

  /** The whole key, joined with dots. */
  pathOf(key: Key): string {
    const group = this.#groups[key]!
    return group === TOP ? this.names[key]! : `${this.pathOf(group)}.${this.names[key]}`
  }

  /** A key's candidates, found in the catalogs themselves. */
  candidatesOf(key: Key, catalogs: Candidate[]): Candidate[] {
    if (key === TOP) return catalogs
    return candidatesAt(this.candidatesOf(this.#groups[key]!, catalogs), this.names[key]!)
  }
}

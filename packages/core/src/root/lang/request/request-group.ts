import { BIND, type Bindable, type MessageFunction, type Render } from '../../catalog/bindable.js'
import { candidatesAt, catalogsOf, keysOf, type Candidate } from '../candidate.js'
import { isGap, reportingGap, resolveKey } from '../resolve-key.js'
import { constant } from '../resolve-message.js'
import type { Visitor } from '../visitor.js'
import { createEntry, FUNCTION, GAP, GROUP, LIST, TEXT, type IndexedLanguage } from './entry.js'
import type { GroupIndex } from './group-index.js'
import { RequestMessage } from './request-message.js'

/** Room for most groups. An array that must grow is copied. */
const USUAL_KEYS = 64

/**
 * The Proxy handler of one group for one request. It gives what `resolveKey` would, from the index. The Proxy's
 * target answers for what is no key, and its own properties are not listed.
 */
export class RequestGroup implements ProxyHandler<object> {
  readonly #visitor: Visitor
  /** In the order of the visitor's. */
  readonly #languages: IndexedLanguage[]
  readonly #index: GroupIndex
  /** By place. */
  readonly #found: unknown[]
  // A component reads several messages of one group in a row, and each goes through the same parents.
  #lastName: string | symbol | undefined
  #lastFound: unknown

  constructor(visitor: Visitor, languages: IndexedLanguage[], index: GroupIndex) {
    this.#visitor = visitor
    this.#languages = languages
    this.#index = index
    this.#found = new Array(Math.min(index.names.length, USUAL_KEYS))
    // An engine looks for the trap at each read, and finds an own property sooner.
    this.get = RequestGroup.prototype.get
  }

  get(target: object, name: string | symbol): unknown {
    if (name !== this.#lastName) {
      this.#lastFound = this.#find(name)
      this.#lastName = name
    }
    return this.#lastFound ?? target[name as never]
  }

  has(target: object, name: string | symbol): boolean {
    return !!this.#find(name) || name in target
  }

  ownKeys(): string[] {
    return keysOf(this.#groups()).filter((name) => this.#find(name))
  }

  getOwnPropertyDescriptor(_: object, name: string | symbol): PropertyDescriptor | undefined {
    const value = this.#find(name)
    return value ? { value, enumerable: true, configurable: true } : undefined
  }

  #groups(): Candidate[] {
    return this.#index.groupsIn(catalogsOf(this.#visitor.map, this.#visitor.languages))
  }

  #find(name: string | symbol): unknown {
    let place = this.#index.places.get(name)
    if (place === undefined) {
      if (typeof name !== 'string' || !candidatesAt(this.#groups(), name).length) return undefined
      place = this.#index.addPlace(name)
    }
    return (this.#found[place] ??= this.#resolve(place))
  }

  #resolve(place: number): unknown {
    const visitor = this.#visitor
    const index = this.#index
    for (let rank = 0; rank < this.#languages.length; rank++) {
      const language = this.#languages[rank]!
      const row = (index.rows[language.number] ??= [])
      if (row[2 * place] === undefined) this.#fill(row, place, language)
      const kind = row[2 * place] as number
      const value = row[2 * place + 1]
      if (kind === GAP) continue
      if (kind === GROUP)
        return new Proxy({}, new RequestGroup(visitor, this.#languages, value as GroupIndex))
      if (kind === LIST)
        return resolveKey(visitor, candidatesAt(this.#groups(), index.names[place]!), index.keyAt(place))
      const message = this.#message(kind, value, place, rank)
      return rank && isGap(visitor, visitor.languages[rank]!)
        ? reportingGap(visitor, message, index.keyAt(place))
        : message
    }
    return undefined
  }

  #fill(row: unknown[], place: number, language: IndexedLanguage): void {
    const [kind, value] = createEntry(this.#index, place, language)
    row[2 * place] = kind
    row[2 * place + 1] = value
  }

  #message(kind: number, value: unknown, place: number, rank: number): MessageFunction {
    if (kind === TEXT) return constant(value as string)
    const { map, languages } = this.#visitor
    const mayFallBack = map.errorHandler && rank < languages.length - 1
    if (kind === FUNCTION && !mayFallBack && !(BIND in (value as Bindable))) return value as Bindable
    const message = new RequestMessage(this.#visitor, languages[rank]!, this.#index, place)
    return kind === FUNCTION ? message.fromFunction(value as Bindable) : message.fromPattern(value as Render)
  }
}

import type { MessageFunction } from '../../catalog/bindable.js'
import { candidatesAt, catalogsOf, keysOf, type Candidate } from '../candidate.js'
import { KeyContext } from '../key-context.js'
import { resolveKey } from '../resolve-key.js'
import { constant, fallBack } from '../resolve-message.js'
import type { Visitor } from '../visitor.js'
import { GroupIndex, Template, type IndexedLanguage } from './group-index.js'

/**
 * The Proxy handler of one group for one request. It makes text, groups and ICU messages straight from the index,
 * and leaves the rest to `resolveKey`. The target answers for what is no key, and its properties are not listed.
 */
export class RequestGroup implements ProxyHandler<object> {
  readonly #visitor: Visitor
  /** In the order of the visitor's. */
  readonly #languages: IndexedLanguage[]
  readonly #index: GroupIndex
  /** By place. */
  readonly #found: unknown[]

  constructor(visitor: Visitor, languages: IndexedLanguage[], index: GroupIndex) {
    this.#visitor = visitor
    this.#languages = languages
    this.#index = index
    this.#found = new Array(Math.min(index.keys.length, 64))
  }

  get(target: object, name: string | symbol): unknown {
    return this.#find(name) ?? target[name as never]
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
    return this.#index.groupIn(catalogsOf(this.#visitor.map, this.#visitor.languages))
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
    for (let rank = 0; rank < this.#languages.length; rank++) {
      const entry = this.#index.entryAt(place, this.#languages[rank]!)
      if (entry === null) continue
      if (entry instanceof GroupIndex) return new Proxy({}, new RequestGroup(visitor, this.#languages, entry))
      // A handler may have to hear of a gap.
      if (rank && visitor.map.errorHandler) break
      if (typeof entry === 'string') return constant(entry)
      if (entry instanceof Template) return this.#fromTemplate(entry, place, rank)
      break
    }
    return resolveKey(visitor, this.#candidates(place), this.#index.keys[place]!)
  }

  #candidates(place: number): Candidate[] {
    const { map, languages } = this.#visitor
    const candidates: Candidate[] = []
    for (const [rank, language] of languages.entries()) {
      const entry = this.#index.entryAt(place, this.#languages[rank]!)
      const value = entry instanceof Template ? entry.message : entry
      if (value === null || value instanceof GroupIndex) continue
      candidates.push({ language, isDefault: language.code === map.default, value })
    }
    return candidates
  }

  #fromTemplate(template: Template, place: number, rank: number): MessageFunction {
    const key = this.#index.keys[place]!
    const context = new KeyContext(this.#visitor, this.#visitor.languages[rank]!, key)
    return (...args) => {
      try {
        template.render ??= template.message.compile!(context)
        return template.render(args[0] as never, context)
      } catch (cause) {
        return fallBack(this.#visitor, this.#candidates(place), key, cause)(...args)
      }
    }
  }
}

import { BIND, type Bindable, type MessageFunction, type Render } from '../../catalog/bindable.js'
import { candidatesAt, catalogsOf, keysOf, type Candidate } from '../candidate.js'
import { isGap, reportingGap, resolveKey } from '../resolve-key.js'
import { constant } from '../resolve-message.js'
import type { Visitor } from '../visitor.js'
import { FUNCTION, GAP, GROUP, LIST, TEXT, type IndexedLanguage } from './indexed-language.js'
import type { Key, KeyIndex } from './key-index.js'
import { RequestMessage } from './request-message.js'

/** Room for most groups. An array that must grow is copied. */
const USUAL_KEYS = 64

/**
 * The Proxy handler of one group for one request. It gives what `resolveKey` would, from the index. The Proxy's
 * target answers for what is no key, and its own properties are not listed.
 */
export class RequestGroup implements ProxyHandler<object> {
  // Only declared: V8 runs real fields, and `#` methods, through a call of their own for each new object.
  declare private readonly visitor: Visitor
  /** In the order of the visitor's. */
  declare private readonly languages: IndexedLanguage[]
  declare private readonly keys: KeyIndex
  declare private readonly group: Key
  /** By place. */
  declare private readonly found: unknown[]
  // A component reads several messages of one group in a row, and each goes through the same parents.
  declare private lastKey: Key
  declare private lastName: string
  declare private lastFound: unknown

  constructor(visitor: Visitor, languages: IndexedLanguage[], keys: KeyIndex, group: Key) {
    this.visitor = visitor
    this.languages = languages
    this.keys = keys
    this.group = group
    this.found = new Array(Math.min(keys.sizeOf(group), USUAL_KEYS))
    this.lastKey = group
    this.lastName = ''
    this.lastFound = undefined
    // An engine looks for the trap at each read, and finds an own property sooner.
    this.get = RequestGroup.prototype.get
  }

  get(target: object, name: string | symbol): unknown {
    return this.find(name) ?? target[name as never]
  }

  has(target: object, name: string | symbol): boolean {
    return !!this.find(name) || name in target
  }

  ownKeys(): string[] {
    return keysOf(this.candidatesOf(this.group)).filter((name) => this.find(name))
  }

  getOwnPropertyDescriptor(_: object, name: string | symbol): PropertyDescriptor | undefined {
    const value = this.find(name)
    return value ? { value, enumerable: true, configurable: true } : undefined
  }

  /** The message or the group with this name. */
  find(name: string | symbol): unknown {
    if (typeof name !== 'string') return undefined
    if (name === this.lastName && this.lastFound) return this.lastFound
    const key = this.keys.find(this.group, name, this.lastKey) ?? this.addKey(name)
    if (key === undefined) return undefined
    this.lastFound = this.found[this.keys.placeOf(key)] ??= this.resolve(key)
    this.lastKey = key
    this.lastName = name
    return this.lastFound
  }

  private addKey(name: string): Key | undefined {
    const isKey = candidatesAt(this.candidatesOf(this.group), name).length > 0
    return isKey ? this.keys.add(this.group, name) : undefined
  }

  private candidatesOf(key: Key): Candidate[] {
    return this.keys.candidatesOf(key, catalogsOf(this.visitor.map, this.visitor.languages))
  }

  private resolve(key: Key): unknown {
    const { visitor, languages, keys } = this
    for (let rank = 0; rank < languages.length; rank++) {
      const kind = languages[rank]!.kindAt(key)
      if (kind === GAP) continue
      if (kind === GROUP) return new Proxy({}, new RequestGroup(visitor, languages, keys, key))
      if (kind === LIST) return resolveKey(visitor, this.candidatesOf(key), keys.pathOf(key))
      const message = this.message(kind, key, rank)
      return rank && isGap(visitor, visitor.languages[rank]!)
        ? reportingGap(visitor, message, keys.pathOf(key))
        : message
    }
    return undefined
  }

  private message(kind: number, key: Key, rank: number): MessageFunction {
    const value = this.languages[rank]!.valueAt(key)
    if (kind === TEXT) return constant(value as string)
    const { map, languages } = this.visitor
    const mayFallBack = map.errorHandler && rank < languages.length - 1
    if (kind === FUNCTION && !mayFallBack && !(BIND in (value as Bindable))) return value as Bindable
    const message = new RequestMessage(this.visitor, languages[rank]!, this.keys, key)
    return kind === FUNCTION ? message.fromFunction(value as Bindable) : message.fromPattern(value as Render)
  }
}

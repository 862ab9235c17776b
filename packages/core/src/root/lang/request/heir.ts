import type { RequestGroup } from './request-group.js'

/** An object with no prototype would be a hash table, which is slower to make and to add to than an heir of this. */
const NOTHING = /* @__PURE__ */ Object.create(null)

/** The Proxy handler of a request's `Intl`. The Proxy's target holds its own properties. */
class Heir implements ProxyHandler<object> {
  // Only declared, as in `RequestGroup`.
  declare private table: object
  /** The table's handler, until the table is replaced. Asking it spares the cost of a second Proxy. */
  declare private top: RequestGroup | undefined
  /** Answers for what `top` does not find. The table would search for it again. */
  declare private base: object
  // The key that was inherited last, which no own property hides.
  declare private lastName: string
  declare private lastFound: unknown

  constructor(members: object, top: RequestGroup) {
    this.table = new Proxy(members, top)
    this.top = top
    this.base = members
    this.lastName = ''
    this.lastFound = undefined
    this.get = Heir.prototype.get
  }

  get(own: object, name: string | symbol): unknown {
    if (typeof name !== 'string') return own[name as never] ?? this.base[name as never]
    if (name === this.lastName && this.lastFound !== undefined) return this.lastFound
    const value: unknown = own[name as never]
    if (value != null) return value
    this.lastName = name
    this.lastFound = this.top?.find(name)
    return this.lastFound ?? this.base[name as never]
  }

  has(own: object, name: string | symbol): boolean {
    return name in own || name in this.table
  }

  defineProperty(own: object, name: string | symbol, descriptor: PropertyDescriptor): boolean {
    this.lastFound = undefined
    return Reflect.defineProperty(own, name, descriptor)
  }

  getPrototypeOf(): object {
    return this.table
  }

  setPrototypeOf(_: object, table: object): boolean {
    this.table = this.base = table
    this.top = this.lastFound = undefined
    return true
  }

  /** A frozen Proxy must have the prototype that it claims. */
  preventExtensions(own: object): boolean {
    return Reflect.preventExtensions(Object.setPrototypeOf(own, this.table))
  }
}

/**
 * Acts as `Object.create(new Proxy(members, top))` does. An engine gives each prototype a hidden class, which
 * would keep all that the request read alive until the next full garbage collection.
 */
export function createHeir(members: object, top: RequestGroup): object {
  return new Proxy(Object.create(NOTHING), new Heir(members, top))
}

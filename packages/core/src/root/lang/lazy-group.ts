import type { OnMiss } from '../catalog/memo.js'
import { plainCopy, plainProperty } from './plain-group.js'
import { Table } from './table.js'

type Name = string | symbol

// Node logs a Proxy's target without asking the Proxy, but it calls the target's method of this name.
const LOG = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom')

function copyForLog(this: object): object {
  return { ...this }
}

/**
 * Makes a Proxy act as the plain copy of a table would. A read of one key is answered from the table. Any other
 * operation, such as listing or freezing, first moves all the keys to the Proxy's target, and then acts on that.
 */
class LazyGroup implements ProxyHandler<object> {
  readonly #table: Table
  readonly #onMiss: OnMiss | undefined
  readonly #copiesSubgroups: boolean
  #subgroups: Map<string, unknown> | undefined
  /** The names that were moved to the target. From then on the target answers for them, even if they are deleted. */
  #moved: Set<string> | undefined

  constructor(table: Table, onMiss: OnMiss | undefined, copiesSubgroups: boolean) {
    this.#table = table
    this.#onMiss = onMiss
    this.#copiesSubgroups = copiesSubgroups
  }

  get(target: object, name: Name): unknown {
    return this.#find(name) ?? (name in target ? target[name as never] : this.#miss(name, 'read'))
  }

  has(target: object, name: Name): boolean {
    if (this.#find(name) || name in target) return true
    this.#miss(name, 'ask')
    return false
  }

  getOwnPropertyDescriptor(target: object, name: Name): PropertyDescriptor | undefined {
    const value = !this.#moved && this.#find(name)
    return value ? plainProperty(value) : Reflect.getOwnPropertyDescriptor(target, name)
  }

  ownKeys(target: object): Name[] {
    return Reflect.ownKeys(this.#fill(target))
  }

  defineProperty(target: object, name: Name, descriptor: PropertyDescriptor): boolean {
    return Reflect.defineProperty(this.#fill(target), name, descriptor)
  }

  deleteProperty(target: object, name: Name): boolean {
    return Reflect.deleteProperty(this.#fill(target), name)
  }

  preventExtensions(target: object): boolean {
    return Reflect.preventExtensions(this.#fill(target))
  }

  #find(name: Name): unknown {
    if (typeof name !== 'string' || this.#moved?.has(name)) return undefined
    const found = this.#subgroups?.get(name) ?? this.#table.find(name)
    if (!(found instanceof Table)) return found
    const subgroup = this.#copiesSubgroups || found.isList ? plainCopy(found) : lazyGroup(found, this.#onMiss)
    ;(this.#subgroups ??= new Map()).set(name, subgroup)
    return subgroup
  }

  #miss(name: Name, use: 'read' | 'ask'): unknown {
    return typeof name === 'string' ? this.#onMiss?.(this.#table.branches[0]!.prefix + name, use) : undefined
  }

  #fill(target: object): object {
    if (this.#moved) return target
    this.#miss('*', 'ask')
    Reflect.deleteProperty(target, LOG)
    const names = this.#table.names()
    for (const name of names) Object.defineProperty(target, name, plainProperty(this.#find(name)))
    this.#moved = names
    return target
  }
}

/** A group that costs only what is read of it, and that sees the keys which a split catalog gains later. */
export function lazyGroup(
  table: Table,
  onMiss?: OnMiss,
  copiesSubgroups = false,
  target: object = { [LOG]: copyForLog },
): object {
  return new Proxy(target, new LazyGroup(table, onMiss, copiesSubgroups))
}

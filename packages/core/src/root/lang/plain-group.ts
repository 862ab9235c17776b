import { Table } from './table.js'

/** The descriptor of a property that was written in an object literal. */
export function plainProperty(value: unknown): PropertyDescriptor {
  return { value, writable: true, enumerable: true, configurable: true }
}

/** Gives `target` a property for each name, whose value is worked out when the property is first read. */
export function defineLazily(
  target: object,
  names: Iterable<string>,
  read: (name: string) => unknown,
): object {
  for (const name of names) {
    function get(): unknown {
      const value = read(name)
      Reflect.defineProperty(target, name, plainProperty(value))
      return value
    }
    function set(this: object, value: unknown): void {
      Object.defineProperty(this, name, plainProperty(value))
    }
    Object.defineProperty(target, name, { get, set, enumerable: true, configurable: true })
  }
  return target
}

/** Copies what a table found: a message stays as it is, and a table becomes an ordinary object or array. */
export function plainCopy(found: unknown): unknown {
  if (!(found instanceof Table)) return found
  const group = found.isList ? [] : {}
  for (const name of found.names())
    Object.defineProperty(group, name, plainProperty(plainCopy(found.find(name))))
  return group
}

/** An object with no prototype would be a hash table, which is slower to make and to add to than an heir of this. */
const NOTHING = /* @__PURE__ */ Object.create(null)

/**
 * Acts as `Object.create(table)` does, for a table that serves one request. An engine gives each prototype a
 * hidden class, which would keep all that the request read alive until the next full garbage collection.
 * `read` gives what the table has, without the cost of a second Proxy.
 */
export function heirOf(table: object, read: (key: string | symbol) => unknown): object {
  return new Proxy(Object.create(NOTHING), {
    get: (own, key) => own[key] ?? read(key),
    has: (own, key) => key in own || key in table,
    getPrototypeOf: () => table,
    setPrototypeOf(_, next: object) {
      table = next
      read = (key) => next[key as never]
      return true
    },
    // A frozen Proxy must have the prototype that it claims.
    preventExtensions: (own) => Reflect.preventExtensions(Object.setPrototypeOf(own, table)),
  })
}

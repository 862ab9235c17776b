/**
 * Acts as `Object.create(table)` does, for a table that serves one request. An engine gives each prototype a
 * hidden class, which would keep all that the request read alive until the next full garbage collection.
 */
export function heirOf(table: object): object {
  return new Proxy(Object.create(null), {
    get: (own, key) => own[key] ?? table[key as never],
    has: (own, key) => key in own || key in table,
    getPrototypeOf: () => table,
    setPrototypeOf(_, next: object) {
      table = next
      return true
    },
    // A frozen Proxy must have the prototype that it claims.
    preventExtensions: (own) => Reflect.preventExtensions(Object.setPrototypeOf(own, table)),
  })
}

/**
 * Acts as `Object.create(prototype)` does, for a prototype that lives for one request. An engine gives each real
 * prototype a hidden class, which would keep all that the request read alive until a full garbage collection.
 */
export function createHeir(prototype: object): object {
  const ownerOf = (own: object, name: string | symbol): object => (Object.hasOwn(own, name) ? own : prototype)
  return new Proxy(
    {},
    {
      get: (own, name) => ownerOf(own, name)[name as never],
      has: (own, name) => name in ownerOf(own, name),
      getPrototypeOf: () => prototype,
      setPrototypeOf: (own, next) => Object.isExtensible(own) && !!(prototype = next!),
      // A frozen Proxy must really have the prototype that it claims.
      preventExtensions: (own) => Reflect.preventExtensions(Object.setPrototypeOf(own, prototype)),
    },
  )
}

/**
 * A group whose keys are looked up when they are first read, so that making one costs the same at any size.
 * `base` answers for what is no key, and its own properties are not listed. `orElse` answers for the rest.
 */
export function lazyGroup<T extends object>(
  base: T,
  listKeys: () => string[],
  lookUp: (key: string) => unknown,
  orElse?: (key: string) => unknown,
): T {
  const found = new Map<string | symbol, unknown>()
  function find(key: string | symbol): unknown {
    let value = found.get(key)
    // A miss is not remembered: its key may come from a visitor, and a catalog may grow.
    if (!value && typeof key === 'string' && (value = lookUp(key))) found.set(key, value)
    return value
  }
  return new Proxy(base, {
    // `await` asks for `then`, and would never resume if it got a stand-in.
    get: (_, key) =>
      find(key) ??
      (key in base || key === 'then' || typeof key !== 'string' ? base[key as never] : orElse?.(key)),
    has: (_, key) => !!find(key) || key in base,
    ownKeys: () => listKeys().filter(find),
    getOwnPropertyDescriptor(_, key) {
      const value = find(key)
      return value ? { value, enumerable: true, configurable: true } : undefined
    },
  })
}

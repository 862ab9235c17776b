import { keysOf, type Candidate } from './candidate.js'

/**
 * A group whose keys are looked up when they are first read, so that making one costs the same at any size.
 * `base` answers for what is no key, and its own properties are not listed.
 */
export function lazyGroup(base: object, groups: Candidate[], lookUp: (key: string) => unknown): object {
  const found = new Map<string | symbol, unknown>()
  function find(key: string | symbol): unknown {
    let value = found.get(key)
    // A miss is not remembered: its key may come from a visitor, and a catalog may grow.
    if (!value && typeof key === 'string' && (value = lookUp(key))) found.set(key, value)
    return value
  }
  return new Proxy(base, {
    get: (_, key) => find(key) ?? base[key as never],
    has: (_, key) => !!find(key) || key in base,
    ownKeys: () => keysOf(groups).filter(find),
    getOwnPropertyDescriptor(_, key) {
      const value = find(key)
      return value ? { value, enumerable: true, configurable: true } : undefined
    },
  })
}

import { ON_MISS } from '@intl-state/core/internal/store'

/** What is done about the keys that a page's pieces do not have. */
export interface Misses {
  /** Whether the language may have this key, or more keys under this prefix, than are here. */
  mayLack(path: string): boolean
  miss(path: string): void
}

/** `await` and `JSON.stringify` call these on whatever has them. */
function mayBeKey(key: string | symbol): key is string {
  return typeof key === 'string' && key !== 'then' && key !== 'toJSON'
}

/**
 * Takes the place of a message, a group or a list, and has the key for its text. Only a use of it is a miss,
 * since libraries read marks such as `$$typeof` from any object.
 */
function standIn(path: string, misses: Misses): unknown {
  function missed(): string {
    misses.miss(path)
    return path
  }
  function list(): string[] {
    missed()
    return []
  }
  const members: Record<symbol, unknown> = {
    [ON_MISS]: missed,
    [Symbol.toPrimitive]: missed,
    [Symbol.iterator]: () => list().values(),
  }
  return new Proxy(() => {}, {
    get: (_, key) => (mayBeKey(key) ? standIn(`${path}.${key}`, misses) : members[key as symbol]),
    apply: missed,
    ownKeys: list,
  })
}

/** Wraps a group of which only some keys may be here. `prefix` is its path and a dot, or `''` for `lang` itself. */
export function partialGroup(group: object, prefix: string, misses: Misses): object {
  function onMiss(key: string): boolean {
    const isMissed = misses.mayLack(prefix + key)
    if (isMissed) misses.miss(prefix + key)
    return isMissed
  }
  return new Proxy(group, {
    get(_, key) {
      if (key === ON_MISS) return onMiss
      const value = group[key as never]
      const isLacking = !value && mayBeKey(key) && !(key in group) && misses.mayLack(prefix + key)
      return isLacking ? standIn(prefix + key, misses) : value
    },
    ownKeys() {
      onMiss('*')
      return Reflect.ownKeys(group)
    },
  })
}

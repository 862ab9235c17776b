import type { OnMiss } from '@intl-state/core/internal/store'

/** What the loader does about the keys that a page's pieces do not have. */
export interface Misses {
  /** Whether the language may have this key, or more keys under this prefix, than are here. */
  mayLack(path: string): boolean
  miss(path: string): void
}

/** `await` calls `then`, and `JSON.stringify` calls `toJSON`, on any object that has them. */
function mayBeKey(path: string): boolean {
  return !/(^|\.)(then|toJSON)$/.test(path)
}

/** Answers for the keys that one `Intl` of a split build does not find. */
export function handleMisses(misses: Misses): OnMiss {
  // An effect that depends on a missed group would run at each render if every read gave a new stand-in.
  const standIns = new Map<string, unknown>()

  /**
   * Takes the place of a message, a group or a list, and has the key for its text. Reading a stand-in is no miss
   * until the app uses it, because libraries read marks such as `$$typeof` from any object.
   */
  function createStandIn(path: string): unknown {
    function missed(): string {
      misses.miss(path)
      return path
    }
    function list(): string[] {
      missed()
      return []
    }
    const members: Record<symbol, unknown> = {
      [Symbol.toPrimitive]: missed,
      [Symbol.iterator]: () => list().values(),
    }
    return new Proxy(() => {}, {
      get: (_, key) => (typeof key === 'string' ? standIn(`${path}.${key}`) : members[key]),
      has: () => !missed(),
      apply: missed,
      ownKeys: list,
    })
  }

  function standIn(path: string): unknown {
    if (mayBeKey(path) && !standIns.has(path)) standIns.set(path, createStandIn(path))
    return standIns.get(path)
  }

  return (path, use) => {
    if (!mayBeKey(path) || !misses.mayLack(path)) return undefined
    if (use === 'read') return standIn(path)
    misses.miss(path)
    return true
  }
}

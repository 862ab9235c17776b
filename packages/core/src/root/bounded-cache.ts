/** Gives the value stored under `key`, calling `create` for it the first time. */
export type Cache<T, Key = string> = (key: Key, create: (key: Key) => T) => T

/** A cache that starts afresh when it is full, so keys that visitors choose cannot fill the memory. */
export function boundedCache<T, Key = string>(limit: number): Cache<T, Key> {
  let entries = new Map<Key, T>()
  return (key, create) => {
    let value = entries.get(key)
    if (value === undefined) {
      value = create(key)
      // V8 would hold on to what an old Map has deleted until its next full garbage collection.
      if (entries.size >= limit) entries = new Map()
      entries.set(key, value)
    }
    return value
  }
}

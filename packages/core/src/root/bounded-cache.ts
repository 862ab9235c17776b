/** Gives the value stored under `key`, calling `create` for it the first time. */
export type Cache<T> = (key: string, create: (key: string) => T) => T

/** A cache that starts afresh when it is full, so keys that visitors choose cannot fill the memory. */
export function boundedCache<T>(limit: number): Cache<T> {
  let entries = new Map<string, T>()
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

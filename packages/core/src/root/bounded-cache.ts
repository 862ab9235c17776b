/** Gives the value stored under `key`, calling `create` for it the first time. */
export type Cache<T> = (key: string, create: (key: string) => T) => T

/** A cache that drops its oldest entry past `limit`, so keys that visitors choose cannot fill the memory. */
export function boundedCache<T>(limit: number): Cache<T> {
  const entries = new Map<string, T>()
  return (key, create) => {
    let value = entries.get(key)
    if (value === undefined) {
      entries.set(key, (value = create(key)))
      if (entries.size > limit) entries.delete(entries.keys().next().value!)
    }
    return value
  }
}

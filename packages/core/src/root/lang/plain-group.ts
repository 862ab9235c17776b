/** Enough for a page's first text. Past this, making every key plain pays for itself. */
const READS_UNTIL_WARM = 1000

function define(group: object, key: string, value: unknown): unknown {
  if (value) Reflect.defineProperty(group, key, { value, enumerable: true, configurable: true })
  return value
}

/** Gives `group` these keys as plain properties. Those that hold groups are read when first asked for. */
export function plainGroup(
  group: object,
  keys: string[],
  read: (key: string) => unknown,
  isBranch: (key: string) => boolean,
): object {
  for (const key of keys) {
    const get = (): unknown => define(group, key, read(key))
    if (isBranch(key)) Object.defineProperty(group, key, { get, enumerable: true, configurable: true })
    else get()
  }
  return group
}

/**
 * An object that inherits a lazy group's keys until it has been read often, and then has them as plain
 * properties. They come all at once, because one by one they would change the order of `for…in`.
 */
export function plainOnceWarm(lazy: object): object {
  let reads = 0
  const group: object = Object.create(
    new Proxy(lazy, {
      get(_, key) {
        if (++reads === READS_UNTIL_WARM)
          for (const [key, value] of Object.entries(lazy)) define(group, key, value)
        return lazy[key as never]
      },
    }),
  )
  return group
}

import { defineLazily } from './plain-group.js'

/** More reads than a page's first text takes. */
const READS_UNTIL_WARM = 1000

/**
 * An object that inherits the keys of a lazy group at first, and has them as its own once it has been read often.
 * The top level of a catalog may have thousands of keys, and a page's first text must not wait for them to be listed.
 * They come all at once, because one by one they would change the order of `for…in`.
 */
export function plainOnceWarm(lazy: object, names: () => Iterable<string>): object {
  let reads = 0
  function get(_: object, name: string | symbol): unknown {
    if (++reads === READS_UNTIL_WARM) defineLazily(warm, names(), (name) => lazy[name as never])
    return lazy[name as never]
  }
  const warm: object = Object.create(new Proxy(lazy, { get }))
  return warm
}

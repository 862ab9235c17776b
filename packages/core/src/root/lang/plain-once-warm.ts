import { defineLazily, plainProperty } from './plain-group.js'
import { Table } from './table.js'

/** More reads than a page's first text takes. */
const READS_UNTIL_WARM = 1000

/**
 * An object that inherits the keys of a lazy group at first, and has them as its own once it has been read often.
 * The top level of a catalog may have thousands of keys, and a page's first text must not wait for them to be listed.
 * They come all at once, because one by one they would change the order of `for…in`.
 */
export function plainOnceWarm(lazy: object, table: Table): object {
  let reads = 0
  function takeKeys(): void {
    for (const name of table.names()) {
      const found = table.find(name)
      // Copying a group takes time, so it still waits until the group is read.
      if (found instanceof Table) defineLazily(warm, [name], () => lazy[name as never])
      else Object.defineProperty(warm, name, plainProperty(found))
    }
  }
  function get(_: object, name: string | symbol): unknown {
    if (++reads === READS_UNTIL_WARM) takeKeys()
    return lazy[name as never]
  }
  const warm: object = Object.create(new Proxy(lazy, { get }))
  return warm
}

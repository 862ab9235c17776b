import { boundedCache } from '../root/bounded-cache.js'

/** Lets messages with equal options share what `create` makes, and all that it remembers. */
export function byOptions<Options, T>(create: (options: Options) => T): (options: Options) => T {
  const made = boundedCache<T>(100)
  return (options) => made(JSON.stringify(options), () => create(options))
}

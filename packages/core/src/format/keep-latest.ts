import type { MessageContext } from '../root/catalog/bindable.js'

/**
 * Keeps what `find` gave until the language or the region changes, or with `byZone` the time zone. `withFormat`
 * notes what is read of a context, so nothing else may be. A browser never asks again.
 */
export function keepLatest<T>(
  find: (context: MessageContext) => T,
  byZone: boolean,
): (context: MessageContext) => T {
  let latest:
    { locale: string; region: string | undefined; timeZone: string | undefined; found: T } | undefined
  return (context) => {
    const { locale, region } = context
    const timeZone = byZone ? context.timeZone : undefined
    if (latest?.locale !== locale || latest.region !== region || latest.timeZone !== timeZone) {
      latest = { locale, region, timeZone, found: find(context) }
    }
    return latest.found
  }
}

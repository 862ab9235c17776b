import type { MessageContext } from '../root/catalog/bindable.js'
import { localeAndRegion } from './regional-tag.js'

/** Keeps what `find` gave until the language, region or time zone changes. A browser never asks again. */
export function keepLatest<T>(find: (context: MessageContext) => T): (context: MessageContext) => T {
  let latest: { place: string; timeZone: string | undefined; found: T } | undefined
  return (context) => {
    const [place, timeZone] = [localeAndRegion(context), context.timeZone]
    if (latest?.place !== place || latest.timeZone !== timeZone)
      latest = { place, timeZone, found: find(context) }
    return latest.found
  }
}

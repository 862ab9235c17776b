import type { MessageContext } from '../root/catalog/bindable.js'

/** What a formatter depends on, beside the language. `withFormat` notes what is read, so nothing else may be. */
export interface Dependence {
  byRegion?: boolean
  byZone?: boolean
}

/**
 * Keeps what `find` gave until the context changes in a way that matters to it. A browser never asks again.
 * A server asks for each visitor, and keeps nothing for any.
 */
export function keepLatest<T>(
  find: (context: MessageContext) => T,
  { byRegion, byZone }: Dependence,
): (context: MessageContext) => T {
  let found: T
  let latest: MessageContext | undefined
  return (context) => {
    if (context === latest) return found
    const isSame =
      context.locale === latest?.locale &&
      (!byRegion || context.region === latest.region) &&
      (!byZone || context.timeZone === latest.timeZone)
    if (!isSame) found = find(context)
    latest = context
    return found
  }
}

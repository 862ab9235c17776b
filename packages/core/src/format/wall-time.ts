import type { MessageContext } from '../root/catalog/bindable.js'
import { boundedCache } from '../root/bounded-cache.js'
import { platform } from './platform.js'
import { shared } from './shared.js'

/** A browser meets the server's zone and its own. Those get formatters of their own, which is quicker. */
const MAX_USUAL_ZONES = 3
const WEEK = 7 * 864e5

const usualZones = /* @__PURE__ */ new Set<string>()
/** There are about 600 names of zones. */
const clocks = /* @__PURE__ */ boundedCache<Intl.DateTimeFormat>(640)

function createClock(timeZone: string): Intl.DateTimeFormat {
  const time = { hour: 'numeric', minute: 'numeric', second: 'numeric', hourCycle: 'h23' } as const
  return new (platform('DateTimeFormat'))('en', { timeZone, weekday: 'short', ...time })
}

function shift(time: number, timeZone: string): number | undefined {
  if (usualZones.size < MAX_USUAL_ZONES) usualZones.add(timeZone)
  if (usualZones.has(timeZone)) return undefined
  const reading = clocks(timeZone.toLowerCase(), createClock).format(time)
  const [, day, hour, minute, second] = /(\w+)\D+(\d+):(\d+):(\d+)/.exec(reading)!
  // The same time of the week in 1970, which began on a Thursday. No zone is half a week from UTC.
  const inFirstWeek = Date.UTC(
    1970,
    0,
    1 + 'ThuFriSatSunMonTueWed'.indexOf(day!) / 3,
    +hour!,
    +minute!,
    +second!,
  )
  const weeks = Math.round((time - inFirstWeek) / WEEK)
  return new Date(inFirstWeek + weeks * WEEK).setUTCMilliseconds(new Date(time).getUTCMilliseconds())
}

/**
 * What a clock in the context's zone reads at `time`, as the instant when one in UTC reads the same. A date
 * formatter holds 30 kB, and this way a server needs one for each language and one for each zone, not one for
 * each pair. With no answer, the zone needs a formatter of its own.
 */
export function wallTime(time: number, context: MessageContext): number | undefined {
  const { timeZone } = context
  try {
    // Past the range of a `Date`, a shift is NaN.
    return (timeZone && shared(context, 'shift', shift)(time, timeZone)) || undefined
  } catch {
    return undefined
  }
}

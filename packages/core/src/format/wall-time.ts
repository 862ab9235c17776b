import type { MessageContext } from '../root/catalog/bindable.js'
import { boundedCache, type Cache } from '../root/bounded-cache.js'
import { platform } from './platform.js'
import { shared } from './shared.js'

/** A browser meets the server's zone and its own. Those get formatters of their own, which is quicker. */
const MAX_USUAL_ZONES = 3
const DAY = 864e5
const WEEK = 7 * DAY
/** No zone has changed its clocks and changed them back in less than six days. */
const SPAN = 4 * DAY

interface Zone {
  clock: Intl.DateTimeFormat
  /** By the number of a span, and `NaN` for one in which the clocks change. */
  offsets: Cache<number, number>
}

const usualZones = /* @__PURE__ */ new Set<string>()
/** There are about 600 names of zones. */
const zones = /* @__PURE__ */ boundedCache<Zone>(640)

function createZone(timeZone: string): Zone {
  const time = { hour: 'numeric', minute: 'numeric', second: 'numeric', hourCycle: 'h23' } as const
  const clock = new (platform('DateTimeFormat'))('en', { timeZone, weekday: 'short', ...time })
  return { clock, offsets: boundedCache(400) }
}

/** How far a clock is ahead of UTC at `time`. */
function readOffset(clock: Intl.DateTimeFormat, time: number): number {
  const [, day, hour, minute, second] = /(\w+)\D+(\d+):(\d+):(\d+)/.exec(clock.format(time))!
  // The same time of the week in 1970, which began on a Thursday. No zone is half a week from UTC.
  const date = 1 + 'ThuFriSatSunMonTueWed'.indexOf(day!) / 3
  const ahead = Date.UTC(1970, 0, date, +hour!, +minute!, +second!) - Math.floor(time / 1000) * 1000
  return ahead - Math.round(ahead / WEEK) * WEEK
}

function shift(given: number, timeZone: string): number | undefined {
  if (usualZones.size < MAX_USUAL_ZONES) usualZones.add(timeZone)
  if (usualZones.has(timeZone)) return undefined
  const { clock, offsets } = zones(timeZone.toLowerCase(), createZone)
  const time = Math.trunc(given)
  const offset = offsets(Math.floor(time / SPAN), (span) => {
    const atStart = readOffset(clock, span * SPAN)
    return atStart === readOffset(clock, (span + 1) * SPAN) ? atStart : NaN
  })
  return +new Date(time + (isNaN(offset) ? readOffset(clock, time) : offset))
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

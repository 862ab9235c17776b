import type { MessageContext } from '../root/catalog/bindable.js'
import { boundedCache } from '../root/bounded-cache.js'
import { formatter } from './formatters.js'
import { keepLatest } from './keep-latest.js'
import { localeAndRegion, regionalTag } from './regional-tag.js'
import { toMoment, type Moment } from './to-moment.js'
import { report, type Writer } from './values.js'
import { wallTime } from './wall-time.js'

type Options = Intl.DateTimeFormatOptions

/** A time zone that the engine refuses gives way to the context's, and that one to the host's. */
export function dateFormat(context: MessageContext, options: Options): Intl.DateTimeFormat {
  const tag = regionalTag(context)
  const inZone = (timeZone?: string, ...others: (string | undefined)[]): Intl.DateTimeFormat => {
    try {
      return formatter('DateTimeFormat', { locale: context.locale, tag, timeZone }, options)
    } catch (cause) {
      if (timeZone === undefined) throw cause
      const format = inZone(...others)
      report(context, cause)
      return format
    }
  }
  return options.timeZone ? inZone(options.timeZone, context.timeZone) : inZone(context.timeZone)
}

export function hasTime(options: Options): boolean {
  const { timeStyle, hour, minute, second, fractionalSecondDigits, dayPeriod } = options
  return !!(timeStyle || hour || minute || second || fractionalSecondDigits || dayPeriod)
}

function hasLongTime({ timeStyle }: Options): boolean {
  return timeStyle === 'long' || timeStyle === 'full'
}

/** For a time that is held as UTC: it must not move, and has no zone to name. */
export function zoneless(options: Options): Options {
  const timeStyle = hasLongTime(options) ? 'medium' : options.timeStyle
  return { ...options, timeZone: 'UTC', timeZoneName: undefined, timeStyle }
}

/** The time to write with the `zoneless` options, if they give this moment's text. */
export function zonelessTime(moment: Moment, options: Options, context: MessageContext): number | undefined {
  if (moment.isLocal) return moment.time
  const needsZone = options.timeZone || options.timeZoneName !== undefined || hasLongTime(options)
  return needsZone ? undefined : wallTime(moment.time, context)
}

/** Engines disagree on where a date has thin spaces, and React would not hydrate the difference. */
export function plainSpaces(text: string): string {
  return text.replace(/[\u2009\u202f]/g, ' ')
}

export function dateWriter(options: Options = {}): Writer {
  const inZone = keepLatest((context) => dateFormat(context, options))
  const inUtc = boundedCache<Intl.DateTimeFormat>(500)
  return (value, context) => {
    const moment = toMoment(value, context)
    if (!moment) return ''
    const time = zonelessTime(moment, options, context)
    if (time === undefined) return plainSpaces(inZone(context).format(moment.time))
    const format = inUtc(localeAndRegion(context), () => dateFormat(context, zoneless(options)))
    return plainSpaces(format.format(time))
  }
}

import type { MessageContext } from '../root/bindable.js'
import { formatter } from './formatters.js'
import { keepLatest } from './keep-latest.js'
import { regionalTag } from './regional-tag.js'
import { toMoment } from './to-moment.js'
import { report, type Writer } from './values.js'

type Options = Intl.DateTimeFormatOptions

/** A time zone that the engine refuses gives way to the context's, and that one to the host's. */
export function dateFormat(
  context: MessageContext,
  options: Options,
  key = JSON.stringify(options),
): Intl.DateTimeFormat {
  const tag = regionalTag(context)
  const inZone = (timeZone?: string, ...others: (string | undefined)[]): Intl.DateTimeFormat => {
    try {
      return formatter('DateTimeFormat', { locale: context.locale, tag, timeZone }, options, key)
    } catch (cause) {
      if (timeZone === undefined) throw cause
      const format = inZone(...others)
      report(context, cause)
      return format
    }
  }
  return options.timeZone ? inZone(options.timeZone, context.timeZone) : inZone(context.timeZone)
}

/** For a moment with no offset: it must not move, and has no zone to name. */
export function zoneless(options: Options): Options {
  const { timeStyle } = options
  const namesZone = timeStyle === 'long' || timeStyle === 'full'
  return { ...options, timeZone: 'UTC', timeZoneName: undefined, timeStyle: namesZone ? 'medium' : timeStyle }
}

/** Engines disagree on where a date has thin spaces, and React would not hydrate the difference. */
export function plainSpaces(text: string): string {
  return text.replace(/[\u2009\u202f]/g, ' ')
}

export function dateWriter(options: Options = {}): Writer {
  const key = JSON.stringify(options)
  const latest = keepLatest((context) => dateFormat(context, options, key), { byRegion: true, byZone: true })
  return (value, context) => {
    const moment = toMoment(value, context)
    if (!moment) return ''
    const format = moment.isLocal ? dateFormat(context, zoneless(options)) : latest(context)
    return plainSpaces(format.format(moment.time))
  }
}

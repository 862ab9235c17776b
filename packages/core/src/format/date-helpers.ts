import type { MessageContext } from '../root/catalog/bindable.js'
import { dateFormat, dateWriter, hasTime, plainSpaces, zoneless, zonelessTime } from './dates.js'
import type { Format } from './format.js'
import { toMoment } from './to-moment.js'
import { report, type Writer } from './values.js'

type Options = Intl.DateTimeFormatOptions

const DATE: Options = { dateStyle: 'medium' }
const TIME: Options = { timeStyle: 'short' }

/** Given no part of a time, as in `{ hour12: false }`, the platform writes a date. */
function withTime(options: Options): Options {
  if (hasTime(options)) return options
  // A style cannot stand beside single fields.
  const { era, year, month, day, weekday, timeZoneName } = options
  const hasFields = era || year || month || day || weekday || timeZoneName
  return hasFields ? { ...options, hour: 'numeric', minute: 'numeric' } : { ...options, ...TIME }
}

/** For `hour12: false`, some engines write midnight as 24:00 and others as 00:00. */
function withClock(options: Options): Options {
  return options.hour12 === false ? { ...options, hour12: undefined, hourCycle: 'h23' } : options
}

export function dateHelpers(current: () => MessageContext): Pick<Format, 'date' | 'time' | 'dateRange'> {
  const writeDate = dateWriter(DATE)
  const writeTime = dateWriter(TIME)

  /** Options may come from a user's settings. Those that the engine refuses give way to the default style. */
  function write(value: unknown, options: Options | undefined, writeDefault: Writer): string {
    const context = current()
    if (!options) return writeDefault(value, context)
    try {
      return dateWriter(withClock(options))(value, context)
    } catch (cause) {
      const text = writeDefault(value, context)
      report(context, cause)
      return text
    }
  }

  function writeRange(start: unknown, end: unknown, options: Options): string | undefined {
    const quiet = { ...current(), report() {} }
    const [from, to] = [toMoment(start, quiet), toMoment(end, quiet)]
    if (!from || !to || !from.isLocal !== !to.isLocal) return undefined
    try {
      const [first, last] = [from, to].map((moment) => zonelessTime(moment, options, current()))
      const isZoned = first === undefined || last === undefined
      const format = dateFormat(current(), withClock(isZoned ? options : zoneless(options)))
      return plainSpaces(isZoned ? format.formatRange(from.time, to.time) : format.formatRange(first, last))
    } catch {
      // Hermes has no `formatRange`. Any other cause comes up again for each end.
      return undefined
    }
  }

  function writeEnds(start: unknown, end: unknown, options: Options): string {
    const ends = [start, end].map((value) => write(value, options, writeDate))
    return ends.some(Boolean) ? ends.join(' – ').trim() : ''
  }

  return {
    date: (value, options) => write(value, options, writeDate),
    time: (value, options) => write(value, options && withTime(options), writeTime),
    dateRange: (start, end, options) =>
      writeRange(start, end, options ?? DATE) ?? writeEnds(start, end, options ?? DATE),
  }
}

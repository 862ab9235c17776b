import type { MessageContext } from '../root/catalog/bindable.js'
import { invalid, primitiveOf } from './values.js'

/** `isLocal` marks a date or time with no offset. It is the same in every zone, and `time` holds it as UTC. */
export interface Moment {
  time: number
  isLocal?: boolean
}

const ISO_8601 = /^(\d{4}-\d\d-(\d\d))(?:[T ](\d\d:[\d:.]+)(Z|([+-]\d\d):?(\d\d)?)?)?$/

/** `Date.parse` alone differs between engines, finds a date in "Room 1", and makes March of February 30. */
function parse(text: string): Moment {
  // Milliseconds, as a form holds them. A shorter run of digits could be seconds, a year or a date.
  if (/^-?\d{11,}$/.test(text)) return { time: Number(text) }
  const [, date = '', day, time = '00:00', offset, hours, minutes = '00'] = ISO_8601.exec(text) ?? []
  if (new Date(date).getUTCDate() !== Number(day)) return { time: NaN }
  return { time: Date.parse(`${date}T${time}${hours ? `${hours}:${minutes}` : 'Z'}`), isLocal: !offset }
}

/** Reads a `Date`, milliseconds or ISO 8601. The platform would make 1970 of `null`, and today of `undefined`. */
export function toMoment(value: unknown, context: MessageContext): Moment | undefined {
  const time = typeof value === 'number' ? value : primitiveOf(value)
  const moment = typeof time === 'string' ? parse(time) : typeof time === 'number' && { time }
  // That is the range of a `Date`.
  return moment && Math.abs(moment.time) <= 8.64e15 ? moment : invalid(context, 'date', value)
}

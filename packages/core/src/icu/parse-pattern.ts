import {
  parse,
  TYPE,
  type MessageFormatElement,
  type DateElement,
  type PluralOrSelectOption,
  type TimeElement,
} from '@formatjs/icu-messageformat-parser'
import { IntlError } from '../root/error/intl-error.js'
import { ownValue } from '../root/catalog/messages.js'
import type { Branches, Part, Pattern } from './pattern.js'

// The named styles mean what they mean in FormatJS, whose catalogs must render unchanged.
const NUMBER_STYLES: Record<string, Intl.NumberFormatOptions> = {
  integer: { maximumFractionDigits: 0 },
  currency: { style: 'currency' },
  percent: { style: 'percent' },
}
const LONG_DATE = { month: 'long', day: 'numeric', year: 'numeric' } as const
const DATE_STYLES: Record<string, Intl.DateTimeFormatOptions> = {
  short: { month: 'numeric', day: 'numeric', year: '2-digit' },
  medium: { ...LONG_DATE, month: 'short' },
  long: LONG_DATE,
  full: { ...LONG_DATE, weekday: 'long' },
}
const MEDIUM_TIME = { hour: 'numeric', minute: 'numeric', second: 'numeric' } as const
const TIME_STYLES: Record<string, Intl.DateTimeFormatOptions> = {
  short: { hour: 'numeric', minute: 'numeric' },
  medium: MEDIUM_TIME,
  long: { ...MEDIUM_TIME, timeZoneName: 'short' },
  full: { ...MEDIUM_TIME, timeZoneName: 'short' },
}

/** The options of a named style or a skeleton, as the optional tail of a part. */
function styled<T>(
  style: string | { parsedOptions: object } | null | undefined,
  named: Record<string, T>,
): [T?] {
  const options = typeof style === 'string' ? ownValue(named, style) : (style?.parsedOptions as T | undefined)
  return options ? [options] : []
}

/** The skeleton letter `j` asks for the reader's own clock, which is not known until the message is called. */
function dateOptions(
  { type, style }: DateElement | TimeElement,
  source: string,
): [Intl.DateTimeFormatOptions?] {
  const options = type === TYPE.date ? styled(style, DATE_STYLES) : styled(style ?? 'medium', TIME_STYLES)
  const place = typeof style === 'object' && style?.location
  if (place && source.slice(place.start.offset, place.end.offset).includes('j')) delete options[0]!.hourCycle
  return options
}

/** As in ICU itself, a count that `other` shows with decimals takes its category as it is shown. */
function shownDigits(name: string, branches: Branches): [Intl.PluralRulesOptions?] {
  const [, other] = branches.find(([selector]) => selector === 'other')!
  for (const part of other) {
    if (typeof part === 'string' || part[0] !== 'number' || part[1] !== name) continue
    const { minimumFractionDigits, maximumFractionDigits, scale, style } = part[2] ?? {}
    const hasDecimals = minimumFractionDigits || maximumFractionDigits
    if (hasDecimals && !scale && style !== 'percent')
      return [{ minimumFractionDigits, maximumFractionDigits }]
  }
  return []
}

function toBranches(options: Record<string, PluralOrSelectOption>, source: string): Branches {
  return Object.entries(options).map(([selector, { value }]) => [selector, toPattern(value, source)])
}

function toPart(element: MessageFormatElement, source: string): Part {
  switch (element.type) {
    case TYPE.literal:
      return element.value
    case TYPE.pound:
      return ['#']
    case TYPE.argument:
      return ['text', element.value]
    case TYPE.number: {
      const tail = styled(element.style, NUMBER_STYLES)
      const [options] = tail
      const isMoney = options?.style === 'currency' && !options.currency
      return isMoney ? ['money', element.value, options] : ['number', element.value, ...tail]
    }
    case TYPE.date:
    case TYPE.time:
      return ['date', element.value, ...dateOptions(element, source)]
    case TYPE.select:
      return ['select', element.value, toBranches(element.options, source)]
    case TYPE.plural: {
      const { pluralType = 'cardinal', value: name, offset } = element
      const branches = toBranches(element.options, source)
      const digits: [Intl.PluralRulesOptions?] = offset ? [] : shownDigits(name, branches)
      return [pluralType, name, branches, offset, ...digits]
    }
    case TYPE.tag:
      return ['tag', element.value, toPattern(element.children, source)]
  }
}

function toPattern(elements: MessageFormatElement[], source: string): Pattern {
  return elements.map((element) => toPart(element, source))
}

// The parser refuses `j` without a locale, and reads only this of one. Hermes has no `Intl.Locale`.
const ANY_CLOCK = { hourCycle: 'h23' } as Intl.Locale

/** Parses ICU text. The pattern serves any language, so `locale` changes nothing. */
export const parsePattern: (source: string, locale?: string) => Pattern = (source) => {
  try {
    return toPattern(parse(source, { locale: ANY_CLOCK, captureLocation: true }), source)
  } catch (cause) {
    throw new IntlError('INVALID_ICU', `Could not parse "${source}" as ICU: ${(cause as Error).message}.`, {
      cause,
    })
  }
}

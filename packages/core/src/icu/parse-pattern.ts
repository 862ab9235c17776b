import {
  parse,
  TYPE,
  type MessageFormatElement,
  type PluralOrSelectOption,
} from '@formatjs/icu-messageformat-parser'
import { FALLBACK_LOCALE } from '../format/formatters.js'
import { IntlError } from '../root/intl-error.js'
import { ownValue } from '../root/messages.js'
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

function toBranches(options: Record<string, PluralOrSelectOption>): Branches {
  return Object.entries(options).map(([selector, { value }]) => [selector, value.map(toPart)])
}

function toPart(element: MessageFormatElement): Part {
  switch (element.type) {
    case TYPE.literal:
      return element.value
    case TYPE.pound:
      return ['#']
    case TYPE.argument:
      return ['text', element.value]
    case TYPE.number:
      return ['number', element.value, ...styled(element.style, NUMBER_STYLES)]
    case TYPE.date:
      return ['date', element.value, ...styled(element.style, DATE_STYLES)]
    case TYPE.time:
      return ['date', element.value, ...styled(element.style ?? 'medium', TIME_STYLES)]
    case TYPE.select:
      return ['select', element.value, toBranches(element.options)]
    case TYPE.plural:
      return [element.pluralType ?? 'cardinal', element.value, toBranches(element.options), element.offset]
    case TYPE.tag:
      return ['tag', element.value, element.children.map(toPart)]
  }
}

/** Parses ICU text. The locale decides whether the skeleton letter `j` means a 12 or a 24-hour clock. */
export function parsePattern(source: string, locale: string): Pattern {
  try {
    return parse(source, { locale: new Intl.Locale(locale === 'und' ? FALLBACK_LOCALE : locale) }).map(toPart)
  } catch (cause) {
    throw new IntlError('INVALID_ICU', `Could not parse "${source}" as ICU: ${(cause as Error).message}.`, {
      cause,
    })
  }
}

import { parse, TYPE, type MessageFormatElement } from '@formatjs/icu-messageformat-parser'
import type { Finding } from '../problem.js'
import type { Message } from '../catalogs/tree.js'
import { placeholdersOf } from './compile-message.js'
import { argumentsOf } from './message-arguments.js'

const HAS_STYLE = /,\s*(number|date|time)\s*,/
const NUMBER_STYLE = /^(integer|percent|currency)$/
const DATE_STYLE = /^(short|medium|long|full)$/

function refusedFormats({ compiled }: Message, locale: string): Finding[] {
  return placeholdersOf(compiled).flatMap((part): Finding | [] => {
    try {
      if (part[0] === 'money') new Intl.NumberFormat(locale, { ...part[2], currency: 'EUR' })
      if (part[0] === 'number') new Intl.NumberFormat(locale, part[2])
      if (part[0] === 'date') new Intl.DateTimeFormat(locale, part[2])
      return []
    } catch (error) {
      const isMoney = part[0] === 'number' && part[2]?.style === 'currency'
      return {
        severity: 'error',
        code: 'INVALID_FORMAT',
        message: `The format of {${part[1]}} can never be used: ${(error as Error).message.replace(/\.$/, '')}.`,
        fix: isMoney
          ? `Name the currency by its three letters: {${part[1]}, number, ::currency/EUR}.`
          : 'Mend the skeleton after the ::.',
        unusable: true,
      }
    }
  })
}

/** No value could be both a price and a plain number or text. */
function mixedPrices(message: Message): Finding[] {
  return argumentsOf(message)
    .filter(({ kinds }) => kinds.includes('money') && kinds.length > 1)
    .map(({ name }) => ({
      severity: 'error',
      code: 'INVALID_FORMAT',
      message: `{${name}} is a price with its currency in one place, and another kind of value in another.`,
      fix: `Write {${name}, number, currency} in each place, or use two arguments.`,
      unusable: true,
    }))
}

function unknownStyles(elements: MessageFormatElement[]): Finding[] {
  return elements.flatMap((element): Finding[] => {
    if ('children' in element) return unknownStyles(element.children)
    if ('options' in element)
      return Object.values(element.options).flatMap(({ value }) => unknownStyles(value))
    if (!('style' in element) || !element.style) return []
    const { style, value: name } = element
    const isNumber = element.type === TYPE.number
    const isKnown =
      typeof style === 'string'
        ? (isNumber ? NUMBER_STYLE : DATE_STYLE).test(style)
        : Object.keys(style.parsedOptions).length > 0
    if (isKnown) return []
    const currency = typeof style === 'string' && /^[A-Z]{3}$/.test(style) ? style : 'EUR'
    const written = typeof style === 'string' ? `The style "${style}"` : 'The skeleton'
    const fix = isNumber
      ? `Write integer, percent, or a skeleton such as {${name}, number, ::currency/${currency}}.`
      : `Write short, medium, long, full, or a skeleton such as {${name}, date, ::ddMMyyyy}.`
    return [{ severity: 'warning', code: 'NO_EFFECT', message: `${written} of {${name}} is ignored.`, fix }]
  })
}

/** Finds the number and date styles that always throw, and those that do nothing. */
export function checkFormats(message: Message, locale: string): Finding[] {
  if (typeof message.compiled !== 'object' || !HAS_STYLE.test(message.text)) return []
  // Parsed again, since a pattern keeps only the styles that mean something.
  const elements = parse(message.text, { locale: new Intl.Locale(locale) })
  return [...refusedFormats(message, locale), ...mixedPrices(message), ...unknownStyles(elements)]
}

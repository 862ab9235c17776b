import { NotConvertible, type Conversion, type Piece } from './conversion.js'
import { dateSkeleton } from './date-skeleton.js'

const NOT_IN_A_NAME = /[\p{Pattern_Syntax}\p{White_Space}]+/gu

function fractionSkeleton(options: Map<string, string>): string {
  const [min, max] = ['minimumFractionDigits', 'maximumFractionDigits'].map((name) => options.get(name))
  if (!min && !max) return ''
  const least = Number(min ?? 0)
  const most = Number(max ?? Math.max(least, 3))
  if (!(least >= 0 && least <= most && most <= 20)) return '?'
  return most ? `.${'0'.repeat(least)}${'#'.repeat(most - least)}` : 'precision-integer'
}

/** The ICU for one of i18next's built-in formats, if it has the same meaning. */
function icuFormat(format: string): string | undefined {
  const [, name = '', list = ''] = /^(\w+)\s*(?:\((.*)\))?$/.exec(format) ?? []
  const pairs = list.split(';').filter((pair) => pair.trim())
  const options = new Map(
    pairs.map(
      (pair) =>
        (pair.includes(':') ? pair : `currency:${pair}`).split(':').map((word) => word.trim()) as [
          string,
          string,
        ],
    ),
  )
  const has = (known: RegExp): boolean => [...options.keys()].every((option) => known.test(option))
  switch (name.toLowerCase()) {
    case 'number': {
      const skeleton = fractionSkeleton(options)
      if (!has(/^m(in|ax)imumFractionDigits$/) || skeleton === '?') return undefined
      return skeleton ? `number, ::${skeleton}` : 'number'
    }
    case 'currency': {
      const currency = options.get('currency') ?? ''
      return options.size === 1 && /^[a-z]{3}$/i.test(currency) ? `number, ::currency/${currency}` : undefined
    }
    case 'datetime':
      return options.size ? undefined : 'date'
    default:
      return undefined
  }
}

export const argumentNameOf = (variable: string): string => variable.replace(NOT_IN_A_NAME, '_')

/** The name of an ICU argument for a variable, which may be a path such as `user.name`. */
export function argumentName(variable: string, { note }: Conversion): string {
  const name = argumentNameOf(variable)
  if (!name) throw new NotConvertible('A placeholder has no name.')
  if (name !== variable) note(`{{${variable}}} became {${name}}.`, `Pass the value as "${name}".`, true)
  return name
}

function dateFormat(pattern: string, { note }: Conversion): string | undefined {
  const skeleton = dateSkeleton(pattern)
  if (!skeleton) return undefined
  note(
    `The date pattern "${pattern}" is now ::${skeleton}, in the language's own order and signs.`,
    'Check it.',
  )
  return `date, ::${skeleton}`
}

/** Converts what stands between `{{` and `}}`. */
export function convertVariable(source: string, conversion: Conversion): Piece {
  const [written = '', ...formats] = source.replace(/^-/, '').split(',')
  const format = formats.join(',').trim()
  const binding = conversion.bindings.get(written.trim()) ?? { variable: written.trim() }
  const style = format && (icuFormat(format) ?? dateFormat(format, conversion))
  if (style === undefined || (format && 'value' in binding)) {
    throw new NotConvertible(`ICU has no form for the format in {{${source}}}.`)
  }
  if ('value' in binding) return `${binding.value}`
  // Not `#` for the count, which would group its digits where i18next does not.
  return { icu: `{${argumentName(binding.variable, conversion)}${style && `, ${style}`}}` }
}

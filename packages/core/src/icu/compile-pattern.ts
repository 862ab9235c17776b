import { categorizer, countWriter, rememberSmall } from '../format/counts.js'
import { dateFormat, FALLBACK_LOCALE, numberFormat } from '../format/formatters.js'
import { bindable, type Bindable, type MessageContext } from '../root/bindable.js'
import { IntlError } from '../root/intl-error.js'
import type { Tag } from '../root/tag.js'
import type { Branches, Part, Pattern } from './pattern.js'

type Values = Record<string, unknown> | undefined

/** `count` is the number that `#` stands for: that of the nearest plural, less its offset. */
type Render = (values: Values, count: number) => string

function read(values: Values, name: string): unknown {
  const value = values?.[name]
  if (value === undefined && !(values && name in values)) {
    throw new IntlError('MISSING_ARGUMENT', `The message needs the argument "${name}".`)
  }
  return value
}

function compileBranches(branches: Branches, context: MessageContext): Map<string, Render> {
  return new Map(branches.map(([selector, pattern]) => [selector, compilePattern(pattern, context)]))
}

function compilePart(part: Exclude<Part, string>, context: MessageContext): Render {
  if (part[0] === '#') {
    const write = countWriter(context)
    return (_, count) => write(count)
  }
  const name = part[1]
  switch (part[0]) {
    case 'text':
      return (values) => {
        const value = read(values, name)
        return typeof value === 'string' ? value : value == null || value === false ? '' : `${value}`
      }
    case 'number': {
      const write = part[2] ? numberFormat(context, part[2]).format : countWriter(context)
      const scale = part[2]?.scale
      return (values) => write(scale ? Number(read(values, name)) * scale : (read(values, name) as number))
    }
    case 'date': {
      const write = dateFormat(context, part[2]).format
      return (values) => write(read(values, name) as Date)
    }
    case 'tag': {
      const content = compilePattern(part[2], context)
      return (values, count) => (read(values, name) as Tag)(content(values, count))
    }
    case 'select': {
      const branches = compileBranches(part[2], context)
      return (values, count) =>
        (branches.get(`${read(values, name)}`) ?? branches.get('other')!)(values, count)
    }
    default: {
      const branches = compileBranches(part[2], context)
      const hasExact = part[2].some(([selector]) => selector[0] === '=')
      const categorize = categorizer(context, part[0])
      const offset = part[3]
      const choose = (value: unknown, values?: Values): string => {
        const count = Number(value) - offset
        const exact = hasExact ? branches.get(`=${value}`) : undefined
        return (exact ?? branches.get(categorize(count)) ?? branches.get('other')!)(values, count)
      }
      // Branches with no arguments of their own, as most are, give the same text for the same count.
      if (
        part[2].every(([, pattern]) => pattern.every((part) => typeof part === 'string' || part[0] === '#'))
      ) {
        const textOf = rememberSmall(choose, 128)
        return (values) => textOf(read(values, name) as number)
      }
      return (values) => choose(read(values, name), values)
    }
  }
}

function compilePattern(pattern: Pattern, context: MessageContext): Render {
  // The text around a lone plural moves into its branches, so that whole sentences are remembered.
  const [lone, second] = pattern.filter((part) => typeof part !== 'string')
  if (lone?.[0] === 'cardinal' && !second) {
    const sentences: Branches = lone[2].map(([selector, branch]) => [
      selector,
      pattern.flatMap((part) => (part === lone ? branch : [part])),
    ])
    return compilePart([lone[0], lone[1], sentences, lone[3]], context)
  }
  const parts = pattern.map((part) => (typeof part === 'string' ? part : compilePart(part, context)))
  return (values, count) => {
    let text = ''
    for (const part of parts) text += typeof part === 'string' ? part : part(values, count)
    return text
  }
}

/**
 * Makes a message from a pattern, or from what parses one. Neither is looked at before the first call.
 * `locale` is for a message that stands in another language's catalog, and keeps its own plural rules.
 */
export function patternMessage(pattern: Pattern | ((locale: string) => Pattern), locale?: string): Bindable {
  return bindable((given) => {
    const context = locale ? { ...given, locale } : given
    let render: Render | undefined
    return (values) => {
      render ??= compilePattern(typeof pattern === 'function' ? pattern(context.locale) : pattern, context)
      return render(values as Values, NaN)
    }
  }, FALLBACK_LOCALE)
}

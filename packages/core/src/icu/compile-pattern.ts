import { categorizer, numberWriter } from '../format/counts.js'
import { invalid, stringOf, toNumeric, writeText, type Numeric, type Writer } from '../format/values.js'
import type { Tag } from '../root/catalog/tag.js'
import { byOptions } from './by-options.js'
import type { Branches, Money, Part, Pattern, Plural } from './pattern.js'
import { readArgument, type Render } from './render.js'

/** It is passed in, so that a module with no dates can leave it out. */
export type Dates = ((options: Intl.DateTimeFormatOptions) => Writer) | undefined

const numberWriterFor = /* @__PURE__ */ byOptions(numberWriter)
const categorizerFor = /* @__PURE__ */ byOptions(categorizer)
const writeCount = /* @__PURE__ */ numberWriterFor({})

function compileBranches(branches: Branches, dates: Dates): Map<string, Render> {
  return new Map(branches.map(([selector, pattern]) => [selector, compilePattern(pattern, dates)]))
}

function subtract(count: Numeric, offset: number): Numeric {
  return typeof count === 'bigint' ? count - BigInt(offset) : Number(count) - offset
}

function compilePlural([type, name, cases, offset, digits]: Plural, dates: Dates): Render {
  const branches = compileBranches(cases, dates)
  const other = branches.get('other')!
  // A language with no plural here wraps its text in one, to accept the count that another language needs.
  if (cases.length === 1 && !JSON.stringify(cases).includes('["#"]')) return other

  const hasExact = cases.some(([selector]) => selector[0] === '=')
  const categorize = categorizerFor({ type, ...digits })
  return (values, context) => {
    const value = toNumeric(readArgument(values, name), context)
    if (value === undefined) return other(values, context)
    const count = offset ? subtract(value, offset) : value
    const exact = hasExact ? branches.get(`=${value}`) : undefined
    return (exact ?? branches.get(categorize(count, context)) ?? other)(values, context, count)
  }
}

function compileMoney([, name, options]: Money): Render {
  return (values, context) => {
    const { amount, currency } = Object(readArgument(values, name))
    const given = toNumeric(amount, context)
    if (given === undefined) return ''
    const value = options.scale ? Number(given) * options.scale : given
    const code = writeText(currency, context)
    if (/^[a-z]{3}$/i.test(code)) return numberWriterFor({ ...options, currency: code })(value, context)
    // The platform would throw, and a value from data must not take the page down.
    invalid(context, 'currency', currency)
    return `${writeCount(value, context)}\u00a0${code}`.trim()
  }
}

const renderCount: Render = (_, context, count) => (count === undefined ? '' : writeCount(count, context))

function compilePart(part: Exclude<Part, string>, dates: Dates): Render {
  if (part[0] === '#') return renderCount
  const name = part[1]
  switch (part[0]) {
    case 'text':
      return textBetween('', name, '')
    case 'number': {
      const write = numberWriterFor(part[2] ?? {})
      const scale = part[2]?.scale
      return (values, context) => {
        const value = toNumeric(readArgument(values, name), context)
        return value === undefined ? '' : write(scale ? Number(value) * scale : value, context)
      }
    }
    case 'money':
      return compileMoney(part)
    case 'date': {
      const write = dates!(part[2] ?? {})
      return (values, context) => write(readArgument(values, name), context)
    }
    case 'tag': {
      const content = compilePattern(part[2], dates)
      return (values, context, count) => (readArgument(values, name) as Tag)(content(values, context, count))
    }
    case 'select': {
      const branches = compileBranches(part[2], dates)
      return (values, context, count) => {
        // As in i18next, a caller may leave out the context.
        const value = name === 'context' ? values?.context : readArgument(values, name)
        return (branches.get(stringOf(value)) ?? branches.get('other')!)(values, context, count)
      }
    }
    default:
      return compilePlural(part, dates)
  }
}

/** Most messages with an argument are this, and one small closure is the least for a server to fetch. */
function textBetween(before: string, name: string, after: string): Render {
  return (values, context) => before + writeText(readArgument(values, name), context) + after
}

function partBetween(before: string, render: Render, after: string): Render {
  return (values, context, count) => before + render(values, context, count) + after
}

export function compilePattern(pattern: Pattern, dates: Dates): Render {
  const [lone, second] = pattern.filter((part) => typeof part !== 'string')
  if (lone && !second) {
    const at = pattern.indexOf(lone)
    const [before, after] = [pattern.slice(0, at).join(''), pattern.slice(at + 1).join('')]
    return lone[0] === 'text'
      ? textBetween(before, lone[1], after)
      : partBetween(before, compilePart(lone, dates), after)
  }
  const parts = pattern.map((part) => (typeof part === 'string' ? part : compilePart(part, dates)))
  return (values, context, count) => {
    let text = ''
    for (const part of parts) text += typeof part === 'string' ? part : part(values, context, count)
    return text
  }
}

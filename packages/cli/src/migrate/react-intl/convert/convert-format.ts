import type { Node } from 'oxc-parser'
import { code, type Code } from '../../../app-code/edit/editor.js'
import { bare } from '../../../app-code/edit/expressions.js'
import { Left } from '../../left.js'
import type { Site } from '../../site.js'
import { valueKinds } from '../../value-kinds.js'
import { expressionOf, fieldsOf } from '../fields.js'
import type { Rewrite } from '../react-intl-app.js'
import { langOf } from './lang-of.js'
import { childrenOf, placeElement, tagOf } from './place-element.js'
import { holdsJsx } from './read-values.js'

/** The components and functions that have a helper in `formatOf`. */
export const FORMATTER = /^(?:Formatted|format)(Number|Date|Time|List|RelativeTime)$/

const DATE_OPTION =
  /^(timeZone(Name)?|hour(12|Cycle)?|weekday|era|year|month|day|minute|second|(date|time)Style|calendar|numberingSystem)$/

/** The options that react-intl hands to the platform. It drops the others, or gives them a meaning of its own. */
const OPTIONS: Record<string, RegExp> = {
  Number:
    /^(style|currency(Display|Sign)?|unit(Display)?|useGrouping|m(in|ax)imum(Fraction|Significant)Digits|minimumIntegerDigits|notation|(compact|sign)Display|numberingSystem)$/,
  Date: DATE_OPTION,
  Time: DATE_OPTION,
  List: /^(type|style)$/,
  RelativeTime: /^(numeric|style)$/,
}

interface Request {
  value: Node | undefined
  unit: Node | undefined
  options: Map<string, Node>
}

function readRequest({ source }: Rewrite, node: Node, kind: string): Request {
  const refusal = new Left(
    'Its options are not all written out here, or it has a child.',
    'Convert it by hand, with formatOf(lang).',
  )
  if (node.type === 'JSXElement') {
    const { named, spreads } = fieldsOf(source, node)
    if (spreads.length || childrenOf(source, node).length) throw refusal
    const unit = kind === 'RelativeTime' ? named.get('unit') : undefined
    const options = [...named].filter(([name, value]) => name !== 'key' && name !== 'value' && value !== unit)
    return { value: named.get('value'), unit, options: new Map(options) }
  }
  if (node.type !== 'CallExpression' || node.arguments.some(({ type }) => type === 'SpreadElement'))
    throw refusal
  const [value, ...rest] = node.arguments
  const unit = kind === 'RelativeTime' ? rest.shift() : undefined
  if (!rest[0]) return { value, unit, options: new Map() }
  const object = bare(rest[0])
  const fields = object.type === 'ObjectExpression' ? fieldsOf(source, object) : undefined
  if (!fields || fields.spreads.length) throw refusal
  return { value, unit, options: fields.named }
}

function check({ source }: Rewrite, kind: string, { value, options }: Request): void {
  const fix = 'Convert it by hand, with formatOf(lang).'
  const unknown = [...options.keys()].find((name) => !OPTIONS[kind]!.test(name))
  if (unknown) throw new Left(`formatOf has nothing like its option ${unknown}.`, fix)
  if (!value || valueKinds(source, value).includes('absent'))
    throw new Left(
      'Its value may be absent, for which react-intl shows a number or a date all the same.',
      fix,
    )
  if (holdsJsx(source, value)) throw new Left('Its value holds elements, and formatOf takes only text.', fix)
  const clock = options.get('hour12')
  if (clock && clock.type !== 'JSXAttribute' && source.textOf(clock) !== 'true')
    throw new Left(
      'With hour12 off, react-intl may show midnight as 24:00, and formatOf shows 00:00.',
      'Write hourCycle in its place, and run migrate again.',
    )
}

/** Converts a component or a function for numbers, dates or lists. */
export function convertFormat(rewrite: Rewrite, site: Site): void {
  const { source, editor, imports, app } = rewrite
  const { node } = site
  const kind = FORMATTER.exec(site.name)![1]!
  const request = readRequest(rewrite, node, kind)
  check(rewrite, kind, request)
  const tag = node.type === 'JSXElement' ? tagOf(rewrite, node) : undefined
  const written = (value: Node): Code =>
    code`${expressionOf(source, value, (text) => editor.style.string(text))}`

  const { value, unit, options } = request
  const items = [...options].map(([name, option]) => code`${name}: ${written(option)}`)
  const has = (...names: string[]): boolean => names.some((name) => options.has(name))
  if (kind === 'Time' && !has('hour', 'minute', 'second', 'timeStyle', 'dateStyle'))
    items.push(...['hour', 'minute'].map((name) => [`${name}: ${editor.style.string('numeric')}`]))
  const isDate = kind === 'Date' || kind === 'Time'
  // react-intl reads text as `new Date` does, and formatOf reads only ISO 8601, and a day as that day in every zone.
  const isMoment = /^(new Date\(|Date\.now\(\)$|\d+$)/.test(source.textOf(value!))
  const all = [isDate && !isMoment ? code`new Date(${written(value!)})` : written(value!)]
  if (kind === 'RelativeTime') all.push(unit ? written(unit) : [editor.style.string('second')])
  if (items.length) all.push(editor.style.list('{}', items, node))
  // With no options at all, formatOf writes a longer date than the platform does.
  else if (isDate) all.push(['{}'])

  const helper = kind === 'Time' && has('dateStyle') ? 'date' : kind[0]!.toLowerCase() + kind.slice(1)
  const lang = langOf(rewrite, site)
  const formatOf = imports.use(`${app.packages.core}/format`, 'formatOf')
  const result = code`${formatOf}(${lang}).${helper}${editor.style.list('()', all, node)}`
  if (node.type === 'JSXElement') placeElement(rewrite, node, result, { tag, isElement: false })
  else editor.replace(node, result)
}

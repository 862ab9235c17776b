import { parse, TYPE } from '@formatjs/icu-messageformat-parser'

const isCategory = (selector) => !selector.startsWith('=')

function toPart(element, count) {
  const { type, value, style, options, offset, pluralType } = element
  if (type === TYPE.literal) return value
  if (type === TYPE.argument) return { kind: 'text', name: value }
  if (type === TYPE.pound) return { kind: 'number', name: count }
  if (type === TYPE.number && !style) return { kind: 'number', name: value }
  if (type === TYPE.date && style === 'medium') return { kind: 'date', name: value }
  if (
    type === TYPE.plural &&
    pluralType === 'cardinal' &&
    !offset &&
    Object.keys(options).every(isCategory)
  ) {
    const branches = Object.entries(options).map(([category, branch]) => [
      category,
      branch.value.map((child) => toPart(child, value)),
    ])
    return { kind: 'plural', name: value, branches: Object.fromEntries(branches) }
  }
  throw new SyntaxError(`Not every peer has this use of an ICU ${TYPE[type]}.`)
}

/** An ICU message as text, arguments, numbers, medium dates and plurals. Anything else is a `SyntaxError`. */
export function icuParts(message) {
  return /[{<']/.test(message) ? parse(message).map((element) => toPart(element)) : [message]
}

/** A message's arguments in alphabetical order, each with whether it is a number. */
export function argumentsOf(parts) {
  const found = new Map()
  const visit = ({ kind, name, branches = {} }) => {
    if (kind) found.set(name, found.get(name) || kind !== 'text')
    Object.values(branches).flat().forEach(visit)
  }
  parts.forEach(visit)
  return [...found].sort(([a], [b]) => a.localeCompare(b))
}

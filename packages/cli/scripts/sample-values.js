import { parse, TYPE } from '@formatjs/icu-messageformat-parser'

const COUNTS = [0, 1, 2, 5, 11, 21, 1.5]
const MAX_CHOICES = 64

function elementsOf(elements) {
  return elements.flatMap((element) => [
    element,
    ...elementsOf(element.children ?? Object.values(element.options ?? {}).flatMap(({ value }) => value)),
  ])
}

/** Arguments for a message: each count, with each choice of its selects. A tag writes itself as markup. */
export function sampleValues(text, locale) {
  const elements = elementsOf(parse(text, { locale: new Intl.Locale(locale) }))
  const named = (...types) => elements.filter(({ type }) => types.includes(type))
  const fill = (types, valueOf) =>
    Object.fromEntries(named(...types).map(({ value }) => [value, valueOf(value)]))
  let choices = [{}]
  for (const { value, options } of named(TYPE.select)) {
    const chosen = Object.keys(options).flatMap((option) =>
      choices.map((others) => ({ ...others, [value]: option })),
    )
    choices = chosen.slice(0, MAX_CHOICES)
  }
  return COUNTS.flatMap((count) =>
    choices.map((choice) => ({
      ...fill([TYPE.argument], (name) => `«${name} $& '»`),
      count,
      ...fill([TYPE.number, TYPE.plural], () => count),
      ...fill([TYPE.date, TYPE.time], () => new Date('2030-06-30T22:30:00Z')),
      ...fill([TYPE.tag], (name) => (content) => `<${name}>${[content].flat().join('')}</${name}>`),
      ...choice,
    })),
  )
}

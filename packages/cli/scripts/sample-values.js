import { parse, TYPE } from '@formatjs/icu-messageformat-parser'

export const COUNTS = [0, 1, 2, 5, 11, 21, 1.5]
export const DATE = new Date('2030-06-30T22:30:00Z')
const MAX_CHOICES = 64

export const sampleText = (name) => `«${name} '»`

function flatten(elements) {
  return elements.flatMap((element) => [
    element,
    ...flatten(Object.values(element.options ?? {}).flatMap(({ value }) => value)),
  ])
}

function elementsOf(text) {
  try {
    return flatten(parse(text, { ignoreTag: true, locale: new Intl.Locale('en') }))
  } catch {
    return []
  }
}

/**
 * The values that an app passes to an ICU message: those of the default language's text, with each count and
 * each choice of its selects. One that a translation counts is a number.
 */
export function sampleValues(text, translations) {
  const own = elementsOf(text).filter(({ type }) => type !== TYPE.literal && type !== TYPE.pound)
  const names = new Set(own.map(({ value }) => value))
  const elements = names.size ? [...own, ...translations.flatMap(elementsOf)] : []
  const named = (...types) => elements.filter(({ type, value }) => types.includes(type) && names.has(value))
  const fill = (types, valueOf) =>
    Object.fromEntries(named(...types).map(({ value }) => [value, valueOf(value)]))
  let choices = [{}]
  for (const { value, options } of own.filter(({ type }) => type === TYPE.select)) {
    const chosen = Object.keys(options).flatMap((option) =>
      choices.map((others) => ({ ...others, [value]: option })),
    )
    choices = chosen.slice(0, MAX_CHOICES)
  }
  return (named(TYPE.number, TYPE.plural).length ? COUNTS : [0]).flatMap((count) =>
    choices.map((choice) => ({
      ...fill([TYPE.argument], sampleText),
      ...fill([TYPE.number, TYPE.plural], () => count),
      ...fill([TYPE.date, TYPE.time], () => DATE),
      ...choice,
    })),
  )
}

/** A function for each tag of these texts, which writes it as markup. */
export function sampleTags(texts) {
  const names = texts.flatMap((text) => [...text.matchAll(/<([\w.-]+)\s*\/?>/g)].map(([, name]) => name))
  return Object.fromEntries(
    names.map((name) => [name, (content) => `<${name}>${[content].flat().join('')}</${name}>`]),
  )
}

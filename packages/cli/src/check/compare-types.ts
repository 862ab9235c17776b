import type { Finding } from '../problem.js'
import type { Message } from '../catalogs/tree.js'
import { argumentsOf, type Argument, type ArgumentKind } from './message-arguments.js'

const TYPES: Partial<Record<ArgumentKind, 'number' | 'date'>> = {
  number: 'number',
  cardinal: 'number',
  ordinal: 'number',
  date: 'date',
}

/** A price is an object, so it shows as nothing where a translation takes it for anything else, and the reverse. */
function mistakenPrice({ name, kinds }: Argument, given: Argument | undefined): Finding | undefined {
  if (!given) return undefined
  const isPrice = given.kinds.includes('money')
  if (kinds.every((kind) => (kind === 'money') === isPrice)) return undefined
  return {
    severity: 'error',
    code: 'ARGUMENT_TYPE',
    message: `The app passes {${name}} ${isPrice ? 'with' : 'without'} its currency, and the translation does not take it so.`,
    fix: isPrice ? `Write {${name}, number, currency}.` : "Use the default language's format.",
    unusable: true,
  }
}

/**
 * Finds the arguments that a translation counts or formats, where the default language lets any text be
 * passed. Russian rightly makes a plural of `{n} min`, so where the type is generated it is narrowed instead.
 */
export function compareTypes(translation: Message, original: Message, isTypeGenerated: boolean): Finding[] {
  if (typeof translation.compiled !== 'object' || typeof original.compiled !== 'object') return []
  const given = argumentsOf(original)
  return argumentsOf(translation).flatMap((used): Finding | [] => {
    const { name, kinds } = used
    const passed = given.find((argument) => argument.name === name)
    const ofPrice = mistakenPrice(used, passed)
    if (ofPrice) return ofPrice
    const needed = kinds.map((kind) => TYPES[kind]).find(Boolean)
    const types = passed?.kinds.flatMap((kind) => TYPES[kind] ?? [])
    if (!needed || !types || types.includes(needed)) return []
    if (!types.length && isTypeGenerated) {
      original.translatedAs = [...(original.translatedAs ?? []), [needed, name]]
      return []
    }
    return {
      severity: 'error',
      code: 'ARGUMENT_TYPE',
      message: `The translation takes {${name}} for a ${needed}, but the app may pass ${types[0] ? `a ${types[0]}` : 'any text'}.`,
      fix: `Write {${name}} here, or {${name}, ${needed}} in the default language.`,
    }
  })
}

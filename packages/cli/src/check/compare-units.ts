import type { Finding } from '../problem.js'
import type { Message } from '../catalogs/tree.js'
import { placeholdersOf, type Placeholder } from './compile-message.js'

const PLAIN = 'a plain number'

/** What a placeholder makes its number mean, or nothing if it shows no number. */
function unitOf(part: Placeholder): string | undefined {
  if (part[0] === 'text') return PLAIN
  if (part[0] === 'cardinal' || part[0] === 'ordinal') {
    return placeholdersOf([part]).some(([kind]) => kind === '#') ? PLAIN : undefined
  }
  if (part[0] !== 'number' && part[0] !== 'money') return undefined
  const { style, currency, unit, scale } = part[2] ?? {}
  const unnamed = part[0] === 'money' ? 'a price' : PLAIN
  const name = style === 'percent' ? 'a percentage' : (currency?.toUpperCase() ?? unit ?? unnamed)
  return scale ? `${name} times ${scale}` : name
}

function unitsOf({ compiled }: Message): Map<string, Set<string>> {
  const units = new Map<string, Set<string>>()
  for (const part of placeholdersOf(compiled)) {
    const unit = unitOf(part)
    if (unit) units.set(part[1]!, (units.get(part[1]!) ?? new Set<string>()).add(unit))
  }
  return units
}

/** A translation may write the unit that the original spells out, as in `{n} km`, if the number stays the same. */
function onlyNamesUnit(unit: string, given: Set<string>): boolean {
  return given.size === 1 && given.has(PLAIN) && !/^a percentage| times /.test(unit)
}

/** Finds the numbers that a translation shows in another currency, unit or scale. A format converts no value. */
export function compareUnits(translation: Message, original: Message): Finding[] {
  const hasFormat = ({ text }: Message): boolean => text.includes('number')
  if (!hasFormat(translation) && !hasFormat(original)) return []
  const originals = unitsOf(original)
  return [...unitsOf(translation)].flatMap(([name, units]): Finding | [] => {
    const given = originals.get(name)
    const changed = given && [...units].find((unit) => !given.has(unit) && !onlyNamesUnit(unit, given))
    if (!changed) return []
    return {
      severity: 'warning',
      code: 'UNIT_CHANGED',
      message: `The translation shows {${name}} as ${changed}, and the default language as ${[...given].join(' or ')}.`,
      fix: "The value is not converted, so use the default language's format.",
    }
  })
}

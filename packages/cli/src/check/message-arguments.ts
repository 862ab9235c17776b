import type { Message } from '../catalogs/tree.js'
import { placeholdersOf, type Placeholder } from './compile-message.js'

export type ArgumentKind = Exclude<Placeholder[0], '#'>

export interface Argument {
  name: string
  /** Each way in which it is used. A value must suit them all. */
  kinds: ArgumentKind[]
  isOptional: boolean
}

/** Whether the message renders with no value for this placeholder. The ICU runtime has the same two rules. */
function needsNoValue(part: Placeholder): boolean {
  if (part[0] === 'select') return part[1] === 'context'
  if (part[0] !== 'cardinal' && part[0] !== 'ordinal') return false
  return part[2].length === 1 && !placeholdersOf([part]).some(([kind]) => kind === '#')
}

/** What a caller passes to a reviewed message. In the default language, that includes what translations need. */
export function argumentsOf({ compiled, translatedAs = [] }: Message): Argument[] {
  const found = new Map<string, Argument>()
  for (const part of placeholdersOf(compiled)) {
    if (part[0] === '#') continue
    const [kind, name] = part
    const argument = found.get(name) ?? { name, kinds: [], isOptional: true }
    found.set(name, argument)
    if (!argument.kinds.includes(kind)) argument.kinds.push(kind)
    argument.isOptional &&= needsNoValue(part)
  }
  for (const [kind, name] of translatedAs) found.get(name)?.kinds.push(kind)
  return [...found.values()]
}

import type { Finding } from '../problem.js'
import type { Message } from '../catalogs/tree.js'
import { placeholdersOf } from './compile-message.js'
import { argumentsOf } from './message-arguments.js'

/** A message's arguments, as `{name}` or `<name>`, and whether each is shown or only picks a branch. */
function labelsOf({ compiled }: Message): Map<string, boolean> {
  const found = new Map<string, boolean>()
  for (const part of placeholdersOf(compiled)) {
    if (part[0] === '#') continue
    const label = part[0] === 'tag' ? `<${part[1]}>` : `{${part[1]}}`
    const isShown =
      part[0] === 'cardinal' || part[0] === 'ordinal'
        ? placeholdersOf([part]).some(([kind]) => kind === '#')
        : part[0] !== 'select'
    found.set(label, found.get(label) || isShown)
  }
  return found
}

function fixForLost(label: string, { text, compiled }: Message): string {
  const opening = label.slice(0, -1)
  const isQuoted = text.includes("'") && JSON.stringify(compiled ?? '').includes(opening)
  return isQuoted
    ? `An apostrophe before { or < starts a quotation in ICU: double it ('') or write ’ instead.`
    : `Put ${label} back, with its name untranslated.`
}

/** Finds the arguments and tags that a translation lost or invented. A function's are not known. */
export function compareArguments(translation: Message, original: Message): Finding[] {
  if (translation.kind === 'function' || original.kind === 'function') return []
  if (typeof translation.compiled !== 'object' && typeof original.compiled !== 'object') return []
  const used = labelsOf(translation)
  const given = labelsOf(original)
  const invented = [...used.keys()].filter((label) => !given.has(label))
  const isOptional = (label: string): boolean =>
    argumentsOf(original).some(({ name, isOptional }) => isOptional && label === `{${name}}`)
  const lost = [...given].filter(([label]) => !used.has(label) && !isOptional(label))
  return [
    ...invented.map((label): Finding => ({
      severity: 'error',
      code: 'INVENTED_ARGUMENT',
      message: `The translation uses ${label}, which the default language does not have.`,
      fix: given.size ? `Use only ${[...given.keys()].join(', ')}, untranslated.` : 'Remove it.',
    })),
    // A language with no gender or no plural rightly drops an argument that only picks a branch.
    ...lost.map(([label, isShown]): Finding => ({
      severity: isShown ? 'error' : 'warning',
      code: 'LOST_ARGUMENT',
      message: `The translation lost ${label}.`,
      fix: fixForLost(label, translation),
    })),
  ]
}

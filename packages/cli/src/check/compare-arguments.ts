import type { Finding } from '../problem.js'
import type { Message } from '../catalogs/tree.js'
import { literalText, placeholdersOf } from './compile-message.js'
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

export const APOSTROPHE_FIX = `An apostrophe before { or < starts a quotation in ICU: double it ('') or write ’ instead.`

/** Whether a message shows the signs of an argument or tag as text, because an apostrophe quotes them. */
function showsSigns(label: string, message: Message): boolean {
  if (message.kind !== 'icu' || !message.text.includes("'")) return false
  const shown = literalText(message).replace(/[^\S\n]+/g, '')
  return shown.includes(label) || shown.includes(`${label.slice(0, -1)},`)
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
  const quoted = [...given.keys()].filter(
    (label) => showsSigns(label, translation) && !showsSigns(label, original),
  )
  const lost = [...given].filter(
    ([label]) => !used.has(label) && !isOptional(label) && !quoted.includes(label),
  )
  return [
    ...invented.map((label): Finding => ({
      severity: 'error',
      code: 'INVENTED_ARGUMENT',
      message: `The translation uses ${label}, which the default language does not have.`,
      fix: given.size ? `Use only ${[...given.keys()].join(', ')}, untranslated.` : 'Remove it.',
      unusable: true,
    })),
    ...quoted.map((label): Finding => ({
      severity: 'error',
      code: 'LOST_ARGUMENT',
      message: `The translation lost ${label}.`,
      fix: APOSTROPHE_FIX,
      unusable: true,
    })),
    // A language with no gender or no plural rightly drops an argument that only picks a branch. Real translations
    // also drop a <br> or an English {plural} ending and still read well, so these are kept in the build.
    ...lost.map(([label, isShown]): Finding => ({
      severity: isShown ? 'error' : 'warning',
      code: 'LOST_ARGUMENT',
      message: `The translation lost ${label}.`,
      fix: `Put ${label} back, with its name untranslated.`,
    })),
  ]
}

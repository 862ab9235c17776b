import type { Part, Pattern } from '@intl-state/core/internal/build'
import type { Finding } from '../problem.js'
import type { Message } from '../catalogs/tree.js'
import { placeholdersOf } from './compile-message.js'
import { hasCategory } from './missing-plurals.js'

interface Branch {
  argument: string
  selector: string
  /** Whether it is one of a language's plural forms, and not an exact count or a case of a select. */
  isForm: boolean
}

const EMPTY_BRANCH = /\{\s*\}/

/** The empty branches that leave a part with no text, or nothing if the part always shows some. */
function blankInPart(part: Part, locale: string): Branch[] | undefined {
  if (typeof part === 'string') return part.trim() ? undefined : []
  // A tag with no content is an element of its own, such as an icon.
  if (part[0] === 'tag') return part[2].length ? blankIn(part[2], locale) : undefined
  if (part[0] !== 'select' && part[0] !== 'cardinal' && part[0] !== 'ordinal') return undefined
  const [kind, argument, branches] = part
  const blank = branches.flatMap(([selector, pattern]) => {
    const inner =
      kind === 'select' || hasCategory(locale, kind, selector) ? blankIn(pattern, locale) : undefined
    if (!inner || inner.length) return inner ?? []
    return { argument, selector, isForm: kind !== 'select' && !selector.startsWith('=') }
  })
  return blank.length ? blank : undefined
}

function blankIn(pattern: Pattern, locale: string): Branch[] | undefined {
  // Where one argument picks twice, the second pick may fill what the first leaves empty.
  const names = pattern.flatMap((part) => (typeof part === 'string' ? [] : [part[1]]))
  if (new Set(names).size < names.length) return undefined
  const parts = pattern.map((part) => blankInPart(part, locale))
  return parts.every((branches) => !!branches) ? parts.flat() : undefined
}

function blankBranchesOf({ compiled, text }: Message, locale: string): Branch[] {
  return (typeof compiled === 'object' && EMPTY_BRANCH.test(text) && blankIn(compiled, locale)) || []
}

function unintended(blank: Branch[], message: Message, original: Message | undefined): Branch[] {
  // The default language may mean `=0 {}`, or an ending such as `one {} other {s}`. An ending shows no count.
  if (!original) {
    const showsCount = placeholdersOf(message.compiled).some(([kind]) => kind === '#')
    return blank.filter(({ isForm }) => isForm && showsCount)
  }
  // Arabic has every plural form, so no branch of the original is passed over.
  const meant = blankBranchesOf(original, 'ar')
  if (meant.some(({ isForm }) => isForm)) return []
  return blank.filter(({ argument, selector }) => {
    return !meant.some((branch) => branch.argument === argument && branch.selector === selector)
  })
}

/** Finds the empty branches that make a whole message blank, where the default language shows some text. */
export function blankBranches(message: Message, original: Message | undefined, locale: string): Finding[] {
  const blank = blankBranchesOf(message, locale)
  const wrong = blank.length ? unintended(blank, message, original) : []
  if (!wrong.length) return []
  const selectors = [...new Set(wrong.map(({ selector }) => `"${selector}"`))].join(' or ')
  const finding: Finding = {
    severity: 'warning',
    code: 'BLANK_BRANCH',
    message: `The whole message is blank when {${wrong[0]!.argument}} picks ${selectors}.`,
    fix: 'Write the text of each branch.',
  }
  return [original ? { ...finding, severity: 'error', unusable: true } : finding]
}

import type { Pattern } from '@intl-state/core/internal/build'
import type { Finding } from '../problem.js'
import type { Message } from '../catalogs/tree.js'
import { APOSTROPHE_FIX } from './compare-arguments.js'
import { literalText, placeholdersOf } from './compile-message.js'
import { hasCategory, pluralCounts } from './missing-plurals.js'

const TAG_AS_TEXT = /(?<!')<([a-z][\w.-]{0,99}|\d{1,9})\s{0,9}\/>|(?<!')<(\d{1,9})>/i
const ELISION = /(?<=\p{L}')(\{\w{1,99}\}|<[a-z]\w{0,99}>)/iu

function noEffect(message: string, fix: string): Finding {
  return { severity: 'warning', code: 'NO_EFFECT', message, fix }
}

function hasLiteralPound(pattern: Pattern): boolean {
  return pattern.some((part) =>
    typeof part === 'string' ? part.includes('#') : part[0] === 'tag' && hasLiteralPound(part[2]),
  )
}

function idleInPlurals({ compiled }: Message, locale: string): Finding[] {
  return placeholdersOf(compiled).flatMap((part) => {
    if (part[0] !== 'cardinal' && part[0] !== 'ordinal') return []
    const [type, name, branches] = part
    const other = JSON.stringify(branches.find(([selector]) => selector === 'other')?.[1])
    const findings = branches
      // A branch that repeats `other` changes no text, and tools write one for every language.
      .filter(
        ([selector, branch]) => JSON.stringify(branch) !== other && !hasCategory(locale, type, selector),
      )
      .map(([selector]) => {
        const exact = ['zero', 'one', 'two'].indexOf(selector)
        const fix =
          exact < 0
            ? `Use only ${[...pluralCounts(locale, type).keys()].join(', ')}, untranslated.`
            : `Write =${exact} for that count.`
        return noEffect(`No count selects "${selector}" of {${name}} in this language.`, fix)
      })
    const selects = placeholdersOf([part]).flatMap((inner) => (inner[0] === 'select' ? inner[2] : []))
    if (selects.some(([, branch]) => hasLiteralPound(branch))) {
      findings.push(
        noEffect('A # inside a select shows as "#", even within a plural.', `Write {${name}, number}.`),
      )
    }
    return findings
  })
}

/** Finds an argument or tag that the apostrophe of a word quotes, as in `l'{name}`. It is for the default language. */
export function quotedByElision(message: Message): Finding[] {
  const [found] = ELISION.exec(message.text) ?? []
  return found && literalText(message).includes(found)
    ? [noEffect(`${found} shows as text.`, APOSTROPHE_FIX)]
    : []
}

/** Finds valid ICU that does not do what it seems to. */
export function idleSyntax(message: Message, locale: string): Finding[] {
  const findings = idleInPlurals(message, locale)
  const [tag, name, number] = (message.text.includes('<') && TAG_AS_TEXT.exec(message.text)) || []
  if (tag) {
    const pair = (name ?? number!).replace(/^\d/, 'tag$&')
    findings.push(
      noEffect(`${tag} shows as text.`, `Write <${pair}></${pair}> for an element, or '<' for the sign.`),
    )
  }
  return findings
}

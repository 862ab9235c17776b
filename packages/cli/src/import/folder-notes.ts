import type { Finding } from '../problem.js'
import { review } from './findings.js'
import type { Resources } from './resources.js'
import type { Syntax } from './syntax.js'

const FORMATTED = /\{\{[^{},]{1,500},/

/** Tells once of what changes for many messages at a time. `isGuess` says that nobody gave the syntax. */
export function folderNotes({ models, languages }: Resources, syntax: Syntax, isGuess: boolean): Finding[] {
  const forms = models.flatMap(({ families }) =>
    [...families.values()].flatMap(({ forms }) => [...forms.values()]),
  )
  const notes: Finding[] = []
  if (syntax === 'icu' && isGuess) {
    notes.push(
      review(
        'The folder is read as ICU, in which {name} is an argument.',
        'If its braces are literal text, import with --syntax i18next.',
      ),
    )
  }
  if (forms.some(({ v3 }) => v3)) {
    notes.push(
      review(
        "The plurals are JSON v3's. They now follow CLDR, which differs in a few languages for 0 and for fractions.",
        'Add =0 where a language needs it.',
      ),
    )
  }
  if (languages.length > 1 && (syntax === 'icu' || forms.some(({ text }) => FORMATTED.test(text)))) {
    notes.push(
      review(
        "An untranslated message now has the plural rules and formats of its own language, not the visitor's.",
        'Translate it to change that.',
      ),
    )
  }
  return notes
}

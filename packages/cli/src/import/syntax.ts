import { compileMessage, isInvalid, placeholdersOf, type Placeholder } from '../check/compile-message.js'
import type { Form } from './families.js'

export type Syntax = 'i18next' | 'icu'

/** The arguments that a text has if it is read as ICU. Tags say nothing: both syntaxes have them. */
export function icuArguments(text: string): Placeholder[] {
  const compiled = text.includes('{') ? compileMessage(text.replaceAll('<', ' '), 'en') : text
  return isInvalid(compiled) ? [] : placeholdersOf(compiled)
}

/** Whether a text has a plural, a select or a format, which nobody writes as literal text. */
export function isPlainlyIcu(text: string): boolean {
  return (
    /,\s*(plural|select|selectordinal|number|date|time)\s*[,}]/.test(text) &&
    !text.includes('$t(') &&
    icuArguments(text).some(([kind]) => kind !== 'text')
  )
}

/** The syntax that more of these messages show. */
export function prevailingSyntax(forms: Form[]): Syntax {
  let lead = 0
  for (const { text, path } of forms) {
    if (icuArguments(text).length || /'[{<]+'/.test(text)) lead++
    else if (/\{\{|\$t\(/.test(text) || /_(one|plural)$/.test(path.at(-1)!)) lead--
  }
  return lead > 0 ? 'icu' : 'i18next'
}

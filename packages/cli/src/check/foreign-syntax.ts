import type { Finding } from '../problem.js'
import type { Message } from '../catalogs/tree.js'
import { isPipedPlural } from './piped-plural.js'

const SYNTAXES: [sign: RegExp, library: string, fix: string][] = [
  [/\$[a-z_]\w{0,99}\$/i, "Chrome's", 'Write {name}, or convert the folder with "intl-state import".'],
  [/\$t\([^()]{1,200}\)/, "i18next's", 'Convert the folder with "intl-state import".'],
  [/(?<![\w@])@(\.[a-z]{1,20})?:[\w({][\w.]{0,99}/, "Vue I18n's", 'Write out the text that it links to.'],
  [/%\{\w{1,99}\}/, "Rails' or Polyglot's", 'Remove the %.'],
  [/(?<![\w%}#])%(\d{1,2}\$|\(\w{1,99}\))?[sd@](?!\w)/, "printf's", 'Write {name}.'],
]

/** Turkish writes `%{share}` and means it, and a translation may move the default language's own sign. */
function isPercent(locale: string, original: Message | undefined): boolean {
  return (
    !!original?.text.includes('%') ||
    new Intl.NumberFormat(locale, { style: 'percent' }).format(1).startsWith('%')
  )
}

const PIPED_PLURAL: Finding = {
  severity: 'warning',
  code: 'FOREIGN_SYNTAX',
  message: "The | between forms is vue-i18n's syntax for a plural, not ICU, so every form shows.",
  fix: 'Write {n, plural, one {…} other {…}}.',
}

/** Finds another library's syntax, which ICU shows as text. If the default language has it too, only that is reported. */
export function foreignSyntax({ text }: Message, original: Message | undefined, locale: string): Finding[] {
  if (!/[$@%|]/.test(text)) return []
  if (isPipedPlural(text) && !original?.text.includes('|')) return [PIPED_PLURAL]
  return SYNTAXES.flatMap(([sign, library, fix]): Finding | [] => {
    const [found] = sign.exec(text) ?? []
    if (!found || (original && sign.test(original.text))) return []
    if (found.startsWith('%{') && isPercent(locale, original)) return []
    const message = `${found} is ${library} syntax, not ICU, so its signs show as text.`
    return { severity: 'warning', code: 'FOREIGN_SYNTAX', message, fix }
  })
}

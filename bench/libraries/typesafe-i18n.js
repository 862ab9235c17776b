import { catalogCode, languagesCode, valuesCode, withGapsFilled } from '../catalogs/catalog-code.js'
import { icuParts } from '../catalogs/icu-parts.js'
import { MEDIUM_DATE } from './medium-date.js'

const CATEGORIES = ['zero', 'one', 'two', 'few', 'many', 'other']

/** Its branches are trimmed and hold only the unformatted count, so a leading `#` moves out in front. */
function pluralText({ name, branches }, language) {
  const isLedByCount = Object.values(branches).every(
    ([first, second]) => first?.kind === 'number' && first.name === name && second?.[0] === ' ',
  )
  const write = (part) => {
    if (part.name === name && !part.branches) return '??'
    if (typeof part === 'string' && !/[|:{}]/.test(part)) return part
    throw new SyntaxError('A typesafe-i18n plural holds only text and its count.')
  }
  const used = new Intl.PluralRules(language).resolvedOptions().pluralCategories
  const forms = CATEGORIES.map((category) => {
    if (!used.includes(category)) return ''
    const form = (branches[category] ?? branches.other).map(write).join('')
    if (!form || form !== form.trim()) throw new SyntaxError('typesafe-i18n trims the forms of a plural.')
    return isLedByCount ? form.slice('?? '.length) : form
  })
  return `${isLedByCount ? `{${name}|number} ` : ''}{{${name}:${forms.join('|')}}}`
}

/** An ICU message in typesafe-i18n's syntax. A `SyntaxError` if it has no such form. */
export function toTypesafe(message, language) {
  const write = (part) => {
    if (part.branches) return pluralText(part, language)
    if (part.kind) return `{${part.name}${part.kind === 'text' ? '' : `|${part.kind}`}}`
    if (/[{}]/.test(part)) throw new SyntaxError('typesafe-i18n cannot quote a brace.')
    return part
  }
  return icuParts(message).map(write).join('')
}

const catalog = (messages, language) =>
  catalogCode(messages, (message) => JSON.stringify(toTypesafe(message, language)))

/** Its own syntax, through `i18n()`, which keeps one object a language for servers. */
export const typesafeI18n = {
  id: 'typesafe-i18n',
  name: 'typesafe-i18n',
  package: 'typesafe-i18n',
  nests: true,
  imports: {
    core: `export { i18nObject } from 'typesafe-i18n'`,
    react: `export { initI18nReact } from 'typesafe-i18n/react'`,
  },
  catalog,
  setup: (catalogs) => `import { i18n } from 'typesafe-i18n'
const formatters = ${languagesCode(catalogs, (_, language) => `{ number: new Intl.NumberFormat('${language}').format }`)}
const L = i18n(${languagesCode(catalogs, catalog)}, formatters)
const open = (language) => L[language]`,
  // It has no time zone for a request, so a date's value carries one to a formatter that the app writes.
  server: (catalogs) => `import { i18n } from 'typesafe-i18n'
${MEDIUM_DATE}
const formattersOf = (language) => ({
  number: new Intl.NumberFormat(language).format,
  date: ([day, timeZone]) => mediumDate(day, language, timeZone),
})
const L = i18n(${languagesCode(withGapsFilled(catalogs), catalog)}, ${languagesCode(catalogs, (_, language) => `formattersOf('${language}')`)})
const open = ({ preferences: [language], timeZone }) => ({ LL: L[language], timeZone })`,
  serverCall: (key, args) =>
    `lang.LL.${key}(${valuesCode(args.day ? { day: '[day, lang.timeZone]' } : args)})`,
  call: (key, args) => `lang.${key}(${valuesCode(args)})`,
}

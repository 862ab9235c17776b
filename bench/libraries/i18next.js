import { catalogCode, languagesCode, valuesCode } from '../catalogs/catalog-code.js'
import { argumentsOf, icuParts } from '../catalogs/icu-parts.js'
import { MEDIUM_DATE } from './medium-date.js'

const FORMATS = { text: '', number: ', number', date: ', medium' }

/** An ICU message in i18next's syntax, as `[key suffix, text]` pairs. A `SyntaxError` if it has no such form. */
export function toI18next(message, language) {
  const parts = icuParts(message)
  const plural = parts.find(({ kind }) => kind === 'plural')
  if (plural && argumentsOf(parts).filter(([, isNumber]) => isNumber).length > 1) {
    throw new SyntaxError('An i18next plural has one count.')
  }
  const write = (part, category) => {
    if (typeof part === 'string') return part
    const { kind, name, branches } = part
    if (branches)
      return (branches[category] ?? branches.other).map((child) => write(child, category)).join('')
    return `{{${name === plural?.name ? 'count' : name}${FORMATS[kind]}}}`
  }
  const categories = plural ? new Intl.PluralRules(language).resolvedOptions().pluralCategories : ['']
  return categories.map((category) => [
    category && `_${category}`,
    parts.map((part) => write(part, category)).join(''),
  ])
}

function catalog(messages, language) {
  const entries = Object.entries(messages).flatMap(([key, message]) =>
    toI18next(message, language).map(([suffix, text]) => [key + suffix, text]),
  )
  return catalogCode(Object.fromEntries(entries), (text) => JSON.stringify(text))
}

const core = `export { createInstance } from 'i18next'`
const instanceCode = (catalogs) => `import { createInstance } from 'i18next'
const i18n = createInstance()
i18n.init({
  resources: ${languagesCode(catalogs, (...args) => `{ translation: ${catalog(...args)} }`)},
  lng: 'en',
  fallbackLng: 'en',
  initAsync: false,
  nsSeparator: false,
  keySeparator: ${Object.keys(catalogs.en)[0].includes('.') ? `'.'` : false},
  interpolation: { escapeValue: false },
})`

/** Its own syntax, no escaping, no separators that the keys do not use, and `getFixedT` for a request. */
export const i18next = {
  id: 'i18next',
  name: 'i18next',
  package: 'i18next',
  nests: true,
  imports: { core, react: `${core}\nexport { I18nextProvider, useTranslation } from 'react-i18next'` },
  catalog,
  setup: (catalogs) => `${instanceCode(catalogs)}
const open = (language) => i18n.getFixedT(language)`,
  followsChain: true,
  // Its own `datetime` keeps a formatter for each set of options, and so for each chain.
  server: (catalogs) => `${instanceCode(catalogs)}
${MEDIUM_DATE}
i18n.services.formatter.add('medium', (value, lng, { timeZone }) => mediumDate(value, lng, timeZone))
const open = ({ preferences, timeZone }) => ({ t: i18n.getFixedT([...preferences, 'en']), lng: preferences[0], timeZone })`,
  serverCall: (key, args) =>
    `lang.t('${key}', ${valuesCode({ ...args, lng: 'lang.lng', ...(args.day && { timeZone: 'lang.timeZone' }) })})`,
  call(key, args) {
    const count = Object.values(args).find((expression) => expression !== 'name')
    return `lang('${key}', ${valuesCode(count ? { ...args, count } : args)})`
  },
}

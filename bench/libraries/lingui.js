import { compileMessageOrThrow } from '@lingui/message-utils/compileMessage'
import { languagesCode, mapValues, valuesCode, withGapsFilled } from '../catalogs/catalog-code.js'

// It has no groups: a path is an id with dots in it.
const catalog = (messages) => JSON.stringify(mapValues(messages, (message) => compileMessageOrThrow(message)))
const instancesCode = (catalogs) => `import { setupI18n } from '@lingui/core'
const messages = ${languagesCode(catalogs, catalog)}
const instances = Object.fromEntries(Object.keys(messages).map((locale) => [locale, setupI18n({ locale, messages })]))`
const core = `export { setupI18n } from '@lingui/core'`

/** Compiled catalogs, and on a server one instance a language, made ahead. */
export const lingui = {
  id: 'lingui',
  name: 'Lingui',
  package: '@lingui/core',
  imports: { core, react: `${core}\nexport { I18nProvider, useLingui } from '@lingui/react'` },
  catalog,
  setup: (catalogs) => `${instancesCode(catalogs)}
const open = (language) => instances[language]`,
  server: (catalogs) => `${instancesCode(withGapsFilled(catalogs))}
const open = ({ preferences: [language], timeZone }) => ({
  i18n: instances[language],
  dates: { formats: { medium: { day: 'numeric', month: 'short', year: 'numeric', timeZone } } },
})`,
  serverCall: (key, args) => `lang.i18n._('${key}', ${valuesCode(args)}${args.day ? ', lang.dates' : ''})`,
  call: (key, args) => `lang._('${key}', ${valuesCode(args)})`,
}

import { compileMessageOrThrow } from '@lingui/message-utils/compileMessage'
import { catalogCode, languagesCode, valuesCode } from '../catalogs/catalog-code.js'

const catalog = (messages) =>
  catalogCode(messages, (message) => JSON.stringify(compileMessageOrThrow(message)))
const core = `export { setupI18n } from '@lingui/core'`

/** Compiled catalogs, and on a server one instance a language, made ahead. */
export const lingui = {
  id: 'lingui',
  name: 'Lingui',
  package: '@lingui/core',
  imports: { core, react: `${core}\nexport { I18nProvider, useLingui } from '@lingui/react'` },
  catalog,
  mergesFallback: true,
  setup: (catalogs) => `import { setupI18n } from '@lingui/core'
const messages = ${languagesCode(catalogs, catalog)}
const instances = Object.fromEntries(Object.keys(messages).map((locale) => [locale, setupI18n({ locale, messages })]))
const open = (language) => instances[language]`,
  call: (key, args) => `lang._('${key}', ${valuesCode(args)})`,
}

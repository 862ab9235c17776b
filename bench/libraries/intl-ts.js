import { catalogCode, languagesCode } from '../catalogs/catalog-code.js'
import { functionCall, functionCode } from '../catalogs/function-code.js'

/** Code that makes a `languageMap` of function messages, which intl-ts and intl-state write alike. */
export function languageMapCode(catalogs) {
  const functionsCode = (messages, language) =>
    catalogCode({ $: language, ...messages }, (message) => functionCode(message, { strings: true }))
  return `const { en, ...others } = ${languagesCode(catalogs, functionsCode)}
const languageMap = new LanguageMap({ default: en, en: 'default', ...others })`
}

export const intlTs = {
  id: 'intl-ts',
  name: 'intl-ts',
  package: 'intl-ts',
  imports: { core: `export { default, LanguageMap, createMessages } from 'intl-ts'` },
  setup: (catalogs) => `const { default: Lang, LanguageMap } = require('intl-ts')
${languageMapCode(catalogs)}
const open = (language) => new Lang(languageMap, [language])`,
  call: functionCall,
}

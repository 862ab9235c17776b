import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from '@intl-state/cli'
import { valuesCode } from '../catalogs/catalog-code.js'
import { functionCall } from '../catalogs/function-code.js'
import { languageMapCode } from './intl-ts.js'

const CORE = `import { Intl as Lang, LanguageMap } from '@intl-state/core'`
const OPEN = 'const open = (language) => new Lang(languageMap, [language])'

/** Function messages, reached in one of the ways that the library offers. */
function way(id, openCode, lang) {
  return {
    id,
    nests: true,
    setup: (catalogs) => `${CORE}\n${languageMapCode(catalogs)}\n${openCode}`,
    call: (key, args) => functionCall(key, args, lang),
  }
}

const mobxCode = (result) => `import { LangStore } from '@intl-state/mobx/store'
function open(language) {
  const store = new LangStore({ languages: languageMap, preferences: [language] })
  return ${result}
}`

const reduxCode = (result) => `import { createLangSlice } from '@intl-state/redux/store'
import { configureStore } from '@reduxjs/toolkit'
const slice = createLangSlice({ languages: languageMap })
function open(language) {
  const store = configureStore({ reducer: { lang: slice.reducer } })
  store.dispatch(slice.updatePreference([language]))
  return ${result}
}`

const LONG_CHAIN = `const ahead = { uk: { $: 'uk' }, be: { $: 'be' }, pl: { $: 'pl' }, cs: { $: 'cs' } }
const longMap = languageMap.merge(ahead)
const open = (language) => new Lang(longMap, [...Object.keys(ahead), language])`

export const intlState = way('intl-state', OPEN)
export const longChain = way('chain', LONG_CHAIN)
export const mobx = way('mobx', mobxCode('store.lang'))
export const redux = way('redux', reduxCode('slice.selectLang(store.getState())'))
export const mobxEachCall = way('mobx-each-call', mobxCode('store'), 'lang.lang')
export const reduxEachCall = way('redux-each-call', reduxCode('store'), 'slice.selectLang(lang.getState())')

/** Runs `intl-state build` on the catalogs as JSON files, and gives the built folder. */
export async function buildCatalogs(catalogs, dir, options) {
  for (const [language, messages] of Object.entries(catalogs)) {
    writeFileSync(join(dir, `${language}.json`), JSON.stringify(messages))
  }
  const out = join(dir, 'built')
  await build({ dir, out, ...options })
  return out
}

/** ICU messages, as `intl-state build` compiles them from JSON. */
export const compiledIcu = {
  id: 'intl-state',
  async setup(catalogs, folder) {
    await buildCatalogs(catalogs, folder)
    return `${CORE}\nimport { languageMap } from './built/index.js'\n${OPEN}`
  },
  call: (key, args) => `lang.${key}(${valuesCode(args)})`,
}

import { join } from 'node:path'
import { valuesCode } from '../catalogs/catalog-code.js'
import { workFolder } from '../measure/work-folder.js'
import { buildCatalogs } from './intl-state.js'

/** Each group again under nine more names. Building that many messages would take minutes. */
const TENFOLD = `import { LanguageMap } from '@intl-state/core'
const copy = (node) =>
  typeof node === 'object' ? Object.fromEntries(Object.entries(node).map(([key, child]) => [key, copy(child)])) : node
function tenfold(code) {
  const { $, ...groups } = built.messages(code)
  const copies = Object.entries(groups).flatMap(([name, group]) =>
    Array.from({ length: 10 }, (_, at) => [at ? name + '_' + at : name, copy(group)]))
  return { $, ...Object.fromEntries(copies) }
}
const translations = built.availables.filter((code) => code !== 'en').map((code) => [code, tenfold(code)])
const languageMap = new LanguageMap({ default: tenfold('en'), en: 'default', ...Object.fromEntries(translations) })`

const INTL = `import { Intl as Lang } from '@intl-state/core'
const open = ({ preferences, timeZone }) => new Lang(languageMap, preferences, { timeZone })`

// `emptyStore` is what the framework takes for a store of the same state with no library in it.
const MOBX = `import { LangStore } from '@intl-state/mobx/store'
import { computed, makeObservable } from 'mobx'
const open = ({ preferences, timeZone }) => new LangStore({ languages: languageMap, preferences, timeZone }).lang
class EmptyStore {
  constructor(state) {
    this.state = state
    makeObservable(this, { state: true, preferences: computed }, { deep: false })
  }
  get preferences() {
    return this.state.preferences
  }
}
export const emptyStore = (visitor) => new EmptyStore(visitor).preferences`

const REDUX = `import { createLangSlice } from '@intl-state/redux/store'
import { configureStore, createSlice } from '@reduxjs/toolkit'
const stateOf = (slice, { preferences, timeZone }) =>
  configureStore({ reducer: { lang: slice.reducer }, preloadedState: { lang: { preferences, timeZone } } }).getState()
const slice = createLangSlice({ languages: languageMap })
const open = (visitor) => slice.selectLang(stateOf(slice, visitor))
const emptySlice = createSlice({ name: 'lang', initialState: {}, reducers: {} })
export const emptyStore = (visitor) => stateOf(emptySlice, visitor).lang`

/** Builds the catalogs once, and describes a server on them for each way to get a request's `lang`. */
export async function intlStateServers(catalogs) {
  const folder = await buildCatalogs(catalogs, workFolder('traffic/catalogs'))
  const server = (id, openCode, mapCode = 'const languageMap = built') => ({
    id,
    followsChain: true,
    server: () =>
      `import { languageMap as built } from ${JSON.stringify(join(folder, 'index.js'))}\n${mapCode}\n${openCode}`,
    call: (key, args) => `lang.${key}(${valuesCode(args)})`,
  })
  const servers = [server('intl-state', INTL), server('mobx', MOBX), server('redux', REDUX)]
  return { folder, servers: [...servers, server('tenfold', INTL, TENFOLD)] }
}

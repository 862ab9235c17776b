// @vitest-environment jsdom
import {
  combineReducers,
  combineSlices,
  configureStore,
  createSlice,
  legacy_createStore,
} from '@reduxjs/toolkit'
import { act, cleanup, render } from '@testing-library/react'
import { renderToString } from 'react-dom/server'
import { Provider } from 'react-redux'
import { persistReducer, persistStore } from 'redux-persist'
import createWebStorage from 'redux-persist/es/storage/createWebStorage.js'
import { afterEach, expect, test, vi } from 'vitest'
import { eagerLanguages, network, settle } from '../../../test/contract/network.js'
import { expectQuietConsole } from '../../../test/contract/quiet-console.js'
import storedState from './fixtures/state-1.json'
import { createLangSlice, currentLang, LangProvider, useLang, useLangStatus } from './index.js'

globalThis.IS_REACT_ACT_ENVIRONMENT = true
expectQuietConsole()
afterEach(() => {
  vi.unstubAllGlobals()
  cleanup()
})

const Page = () => `${useLang().welcome()} ${useLangStatus().status}`
const app = (store, slice, children = <Page />) => (
  <Provider store={store}>
    <LangProvider slice={slice} fallback="wait">
      {children}
    </LangProvider>
  </Provider>
)
const show = (...args) => render(app(...args)).container
const storeOf = (slice, lang) =>
  configureStore({ reducer: { lang: slice.reducer }, preloadedState: lang && { lang } })

test.each([
  ['da', 'fi'],
  ['fi', 'da'],
])(
  "the choice that redux-persist restores beats the browser's, when %s comes before %s",
  async (...order) => {
    const [browser, chosen] = ['da', 'fi']
    const stored = JSON.stringify({
      preferences: `["${chosen}"]`,
      _persist: '{"version":-1,"rehydrated":true}',
    })
    localStorage.setItem('persist:lang', stored)
    const net = network()
    const slice = createLangSlice({ languages: net.languages, preferences: browser })
    const config = { key: 'lang', storage: createWebStorage('local'), whitelist: ['preferences'] }
    const store = legacy_createStore(combineReducers({ lang: persistReducer(config, slice.reducer) }))
    const persistor = persistStore(store)
    const page = show(store, slice)
    await act(settle)
    for (const code of order) await act(() => net.answer(code))
    await persistor.flush()
    expect([page.textContent, localStorage.getItem('persist:lang')]).toEqual(['welcome-fi ready', stored])
  },
)

test('middleware that passes on a JSON copy of each action sees a switch once', async () => {
  const net = network()
  const slice = createLangSlice({ languages: net.languages })
  const types = []
  const copy = () => (next) => (action) => {
    types.push(action.type)
    return next(JSON.parse(JSON.stringify(action)))
  }
  const store = configureStore({ reducer: { lang: slice.reducer }, middleware: (all) => all().concat(copy) })
  const page = show(store, slice)
  await act(async () => void store.dispatch(slice.updatePreference('fi')))
  await act(() => net.answer('fi'))
  expect([page.textContent, types]).toEqual(['welcome-fi ready', ['lang/requested', 'lang/applied']])
})

test('a restored error settles on the language that was in force', () => {
  const slice = createLangSlice({ languages: eagerLanguages() })
  expect(show(storeOf(slice, storedState), slice).textContent).toBe('welcome-tr ready')
})

test.each([null, 'fi', 42, {}, [null]])('the restored preferences %j do not throw', (preferences) => {
  const slice = createLangSlice({ languages: eagerLanguages() })
  const page = show(storeOf(slice, { preferences, namespaces: null }), slice)
  expect(page.textContent).toBe(`welcome-${preferences === 'fi' ? 'fi' : 'en'} ready`)
})

test('a plain action switches a store with no thunk, and other reducers learn the language', async () => {
  const net = network()
  const save = vi.fn()
  const slice = createLangSlice({ languages: net.languages, save })
  const heard = createSlice({
    name: 'heard',
    initialState: [],
    reducers: {},
    extraReducers: (builder) =>
      builder.addCase(slice.actions.applied, (all, { meta }) => [...all, meta.language]),
  })
  const store = legacy_createStore(combineReducers({ lang: slice.reducer, heard: heard.reducer }))
  const stop = slice.connect(store)
  const action = slice.actions.requested('fi-FI')
  store.dispatch(action)
  await net.fail('fi')
  store.dispatch(action)
  await net.answer('fi')
  expect([currentLang(slice).welcome(), store.getState().heard, save.mock.calls]).toEqual([
    'welcome-fi',
    ['fi'],
    [[['fi-FI']]],
  ])
  stop()
  store.dispatch(slice.actions.requested('cs'))
  expect(net.requests).toEqual(['fi', 'fi'])
})

test('selectState finds the slice under a nested key', async () => {
  const slice = createLangSlice({ languages: eagerLanguages(), selectState: (root) => root.ui.lang })
  const store = configureStore({ reducer: { ui: combineSlices(slice) } })
  const page = show(store, slice)
  await act(() => store.dispatch(slice.updatePreference('fi')))
  expect([page.textContent, slice.selectSnapshot(store.getState()).preferences]).toEqual([
    'welcome-fi ready',
    ['fi'],
  ])
})

test.each([
  ['under another key', (slice) => ({ i18n: slice.reducer })],
  ['under a nested key', (slice) => ({ ui: combineSlices(slice) })],
  ['nowhere', () => ({ other: () => 0 })],
])('a slice that is mounted %s says so on the first read', (_, reducers) => {
  const slice = createLangSlice({ languages: eagerLanguages() })
  const store = configureStore({ reducer: reducers(slice) })
  const refusal = expect.objectContaining({
    code: 'NO_STATE',
    message: expect.stringContaining('selectState'),
  })
  expect(() => slice.selectLang(store.getState())).toThrow(refusal)
  expect(() => renderToString(app(store, slice))).toThrow(refusal)
})

test("currentLang is the page's, in its first render and just after a switch", async () => {
  const net = network()
  const slice = createLangSlice({ languages: net.languages })
  expect(currentLang(slice).welcome()).toBe('welcome-en')
  net.languages.load('cs')
  await net.answer('cs')
  const store = storeOf(slice, { preferences: ['cs'] })
  const Plain = () => currentLang(slice).welcome()
  expect(show(store, slice, <Plain />).textContent).toBe('welcome-cs')

  let toast
  await act(async () => void (toast = store.dispatch(slice.updatePreference('fi')).then(Plain)))
  await act(() => net.answer('fi'))
  expect(await toast).toBe('welcome-fi')
})

test("no request's language reaches currentLang, even on a server that has a `window`", async () => {
  const slice = createLangSlice({ languages: eagerLanguages() })
  const store = storeOf(slice)
  await store.dispatch(slice.updatePreference('fi'))
  expect([renderToString(app(store, slice)), currentLang(slice).welcome()]).toEqual([
    'welcome-fi ready',
    'welcome-en',
  ])
  vi.stubGlobal('window', undefined)
  expect(() => currentLang(slice)).toThrow(expect.objectContaining({ code: 'NO_PAGE' }))
})

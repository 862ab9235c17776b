// @vitest-environment jsdom
import { combineReducers, combineSlices, configureStore, createSelector } from '@reduxjs/toolkit'
import { act, cleanup, render } from '@testing-library/react'
import { hydrateRoot } from 'react-dom/client'
import { Provider } from 'react-redux'
import { persistReducer, persistStore } from 'redux-persist'
import createWebStorage from 'redux-persist/es/storage/createWebStorage.js'
import { afterEach, expect, test, vi } from 'vitest'
import { eagerLanguages, network, settle } from '../../../test/contract/network.js'
import { expectQuietConsole } from '../../../test/contract/quiet-console.js'
import persisted from './fixtures/redux-persist-1.json'
import storedState from './fixtures/state-1.json'
import { createLangSlice, LangProvider, useLang, useLangStatus } from './index.js'

globalThis.IS_REACT_ACT_ENVIRONMENT = true
expectQuietConsole()
afterEach(cleanup)

const Page = () => `${useLang().welcome()} ${useLangStatus().status}`
const app = (store, slice, props) => (
  <Provider store={store} {...props}>
    <LangProvider slice={slice} fallback="wait">
      <Page />
    </LangProvider>
  </Provider>
)
const show = (store, slice) => render(app(store, slice)).container
const storeOf = (slice, lang) =>
  configureStore({ reducer: { lang: slice.reducer }, preloadedState: lang && { lang } })

test('state and actions are JSON, and replaying them gives the same text at every step', async () => {
  const net = network()
  const slice = createLangSlice({ languages: net.languages })
  const history = []
  const recorder = (api) => (next) => (action) => {
    next(action)
    history.push({ action, state: api.getState(), text: slice.selectLang(api.getState()).welcome() })
  }
  const store = configureStore({
    reducer: { lang: slice.reducer },
    middleware: (defaults) => defaults().concat(recorder),
  })
  store.dispatch(slice.updatePreference('fi'))
  await net.answer('fi')
  store.dispatch(slice.updateFormats({ timeZone: 'UTC' }))
  store.dispatch(slice.updatePreference('hu'))
  await net.fail('hu')

  expect(history.map(({ action }) => action.type)).toEqual([
    'lang/requested',
    'lang/applied',
    'lang/formatsChanged',
    'lang/requested',
    'lang/failed',
  ])
  const copy = JSON.parse(JSON.stringify(history))
  expect(copy).toStrictEqual(history)
  const replay = storeOf(slice)
  for (const { action, state, text } of copy) {
    replay.dispatch(action)
    expect([replay.getState(), slice.selectLang(replay.getState()).welcome()]).toEqual([state, text])
  }
})

test('travelling back to a state that was loading starts nothing', async () => {
  const net = network()
  const slice = createLangSlice({ languages: net.languages })
  const reducer = combineReducers({ lang: slice.reducer })
  const store = configureStore({ reducer: (state, action) => action.state ?? reducer(state, action) })
  const page = show(store, slice)
  await act(async () => void store.dispatch(slice.updatePreference('fi')))
  const loading = store.getState()
  await act(() => net.answer('fi'))
  await act(async () => store.dispatch({ type: 'jump', state: loading }))
  expect(page.textContent).toBe('welcome-en loading')
})

test.each([
  { preferences: ['tr'], status: 'loading' },
  { preferences: ['tr'], status: 'loading', pending: ['tr'] },
  { preferences: ['tr'], status: 'error', pending: ['tr'] },
  { preferences: ['en'], status: 'loading', pending: ['tr'] },
  { preferences: ['tr'] },
])('the restored state %j loads and settles', async (state) => {
  const net = network()
  const slice = createLangSlice({ languages: net.languages })
  const page = show(storeOf(slice, state), slice)
  await act(() => net.answer('tr'))
  expect([page.textContent, net.requests]).toEqual(['welcome-tr ready', ['tr']])
})

test.each([
  ['fi-AX', 'welcome-fi ready'],
  ['tlh', 'welcome-en ready'],
])('the dropped code %s is matched again', (code, expected) => {
  const slice = createLangSlice({ languages: eagerLanguages() })
  expect(
    show(storeOf(slice, { preferences: [code], status: 'loading', pending: [code] }), slice).textContent,
  ).toBe(expected)
})

test('opens the first stored format whole', () => {
  const slice = createLangSlice({ languages: eagerLanguages() })
  const state = storeOf(slice, storedState).getState()
  const lang = slice.selectLang(state)
  expect([lang.settings.title(), lang.$timeZone, lang.$region]).toEqual([
    'settings-tr',
    'Europe/Istanbul',
    'TR',
  ])
  expect(slice.selectStatus(state)).toEqual({
    status: 'error',
    pendingLanguage: 'hu',
    error: storedState.error,
  })
})

test('redux-persist restores a language that is not loaded, with the old text meanwhile, and stores the next', async () => {
  localStorage.setItem('persist:root', persisted['persist:root'])
  const net = network()
  const slice = createLangSlice({ languages: net.languages })
  const store = configureStore({
    reducer: persistReducer(
      { key: 'root', storage: createWebStorage('local') },
      combineReducers({ lang: slice.reducer }),
    ),
    // These two actions of redux-persist's own carry functions.
    middleware: (defaults) =>
      defaults({ serializableCheck: { ignoredActions: ['persist/PERSIST', 'persist/FLUSH'] } }),
  })
  const persistor = persistStore(store)
  const page = show(store, slice)
  await act(settle)
  expect(page.textContent).toBe('welcome-en loading')
  await act(() => net.answer('tr'))
  expect(page.textContent).toBe('welcome-tr ready')

  await act(() => store.dispatch(slice.updatePreference('en')))
  await persistor.flush()
  expect(localStorage.getItem('persist:root')).toBe(persisted['persist:root'].replace('"tr\\', '"en\\'))
})

test("hydrates from react-redux's serverState when the store has moved on", async () => {
  const slice = createLangSlice({ languages: eagerLanguages() })
  const store = storeOf(slice, { preferences: ['da'] })
  const serverState = store.getState()
  store.dispatch(slice.updatePreference('el'))
  const container = Object.assign(document.createElement('div'), { innerHTML: 'welcome-da ready' })
  const onRecoverableError = vi.fn()
  await act(async () => hydrateRoot(container, app(store, slice, { serverState }), { onRecoverableError }))
  expect([container.textContent, onRecoverableError.mock.calls]).toEqual(['welcome-el ready', []])
})

test('works with combineSlices under any key, even when injected later', () => {
  const slice = createLangSlice({ languages: eagerLanguages(), preferences: 'cs', reducerPath: 'i18n' })
  const root = combineSlices({ other: () => 0 })
  const stores = [configureStore({ reducer: combineSlices(slice) }), configureStore({ reducer: root })]
  root.inject(slice)
  const selectWelcome = createSelector(slice.selectLang, (lang) => lang.welcome())
  for (const store of stores) {
    expect(selectWelcome(store.getState())).toBe('welcome-cs')
    store.dispatch(slice.updatePreference('fi'))
    expect([selectWelcome(store.getState()), store.getState().i18n.preferences]).toEqual([
      'welcome-fi',
      ['fi'],
    ])
  }
})

test('a reducer under the wrong key is named', async () => {
  const slice = createLangSlice({ languages: eagerLanguages() })
  const store = configureStore({ reducer: { i18n: slice.reducer } })
  await expect(store.dispatch(slice.updatePreference('fi'))).rejects.toThrow(/no "lang".*reducerPath/)
})

test('$changePreferences throws, and names the hook', () => {
  const slice = createLangSlice({ languages: eagerLanguages() })
  expect(() => slice.selectLang(storeOf(slice).getState()).$changePreferences(['fi'])).toThrow(
    'useUpdatePreference',
  )
})

// @vitest-environment jsdom
import { detect, savedInLocalStorage } from '@intl-state/core/detect'
import { ActionCreators, instrument } from '@redux-devtools/instrument'
import { combineReducers, configureStore, legacy_createStore } from '@reduxjs/toolkit'
import { act, cleanup, render } from '@testing-library/react'
import { Provider } from 'react-redux'
import { persistReducer, persistStore } from 'redux-persist'
import createWebStorage from 'redux-persist/es/storage/createWebStorage.js'
import { afterEach, expect, test } from 'vitest'
import { eagerLanguages, network, settle } from '../../../test/contract/network.js'
import { expectQuietConsole } from '../../../test/contract/quiet-console.js'
import { createLangSlice, LangProvider, useLang, useLangStatus } from './index.js'

globalThis.IS_REACT_ACT_ENVIRONMENT = true
expectQuietConsole()
afterEach(cleanup)

const step = (action) => act(async () => void (action(), await settle()))
const Page = () => `${useLang().welcome()} ${useLangStatus().status}`
const show = (store, slice) =>
  render(
    <Provider store={store}>
      <LangProvider slice={slice} fallback="wait">
        <Page />
      </LangProvider>
    </Provider>,
  ).container

test.each([
  ['under a fallback', false],
  ['before the first render', true],
])("DevTools' slider adds no action, when the first language loaded %s", async (_, loadsAhead) => {
  const net = network()
  let prepared
  const slice = createLangSlice({
    languages: net.languages,
    preferences: 'fi',
    prepare: (code) => (prepared = code),
  })
  const store = configureStore({
    reducer: { lang: slice.reducer },
    devTools: false,
    enhancers: (defaults) => defaults().concat(instrument()),
  })
  if (loadsAhead) await Promise.all([store.dispatch(slice.load()), net.answer('fi')])
  const page = show(store, slice)
  if (!loadsAhead) await act(() => net.answer('fi'))
  await step(() => store.dispatch(slice.updatePreference('cs')))
  await act(() => net.answer('cs'))

  const steps = () => store.liftedStore.getState().stagedActionIds.length
  const shown = []
  expect(steps()).toBe(4)
  for (const at of [2, 1, 0, 1, 2, 3]) {
    await step(() => store.liftedStore.dispatch(ActionCreators.jumpToState(at)))
    shown.push(`${page.textContent.split(' ')[0]} ${prepared}`)
  }
  expect(shown).toEqual([...Array(5).fill('welcome-fi fi'), 'welcome-cs cs'])
  expect([steps(), page.textContent]).toEqual([4, 'welcome-cs ready'])
})

test('a reset to the very state that the store began with is not left loading', async () => {
  const net = network()
  const slice = createLangSlice({ languages: net.languages, preferences: 'fi' })
  const reducer = combineReducers({ lang: slice.reducer })
  const store = legacy_createStore((state, action) => action.resetTo ?? reducer(state, action))
  const first = store.getState()
  const page = show(store, slice)
  await act(() => net.answer('fi'))
  await step(() => store.dispatch(slice.actions.requested('en')))
  await step(() => store.dispatch({ type: 'logout', resetTo: first }))
  expect([page.textContent, slice.selectStatus(store.getState()).status]).toEqual([
    'welcome-fi ready',
    'ready',
  ])
  await step(() => store.dispatch(slice.actions.requested('en')))
  expect(page.textContent).toBe('welcome-en ready')
})

test('beside redux-persist, as the manual shows it, only a real choice outlives the visit', async () => {
  localStorage.clear()
  async function visit(device, choice) {
    const languages = eagerLanguages()
    const saved = savedInLocalStorage()
    const slice = createLangSlice({
      languages,
      preferences: detect(languages, [saved, { read: () => [device] }]),
      save: saved.save,
    })
    const config = { key: 'root', storage: createWebStorage('local'), blacklist: ['lang'] }
    const store = legacy_createStore(
      persistReducer(config, combineReducers({ lang: slice.reducer, cart: () => 1 })),
    )
    const persistor = persistStore(store)
    const page = show(store, slice)
    await step(() => {})
    if (choice) await step(() => store.dispatch(slice.actions.requested(choice)))
    await persistor.flush()
    return page.textContent
  }
  const visits = [await visit('da'), await visit('fi'), await visit('fi', 'cs'), await visit('da')]
  expect(visits).toEqual(['da', 'fi', 'cs', 'cs'].map((code) => `welcome-${code} ready`))
})

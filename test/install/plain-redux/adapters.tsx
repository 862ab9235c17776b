import * as hooks from '@intl-state/redux'
import { configureStore } from '@reduxjs/toolkit'
import { Provider } from 'react-redux'
import { combineReducers, createStore } from 'redux'

// Stands in for the contract's adapters. The model's test compares two, so Redux Toolkit's store is the second.

function create(options, makeStore) {
  const slice = hooks.createLangSlice(options)
  const store = makeStore(combineReducers({ lang: slice.reducer, clicks: (clicks = 0) => clicks + 1 }))
  return {
    languages: slice.languages,
    lang: () => slice.selectLang(store.getState()),
    status: () => slice.selectStatus(store.getState()),
    snapshot: () => slice.selectSnapshot(store.getState()),
    pick: (preferences) => slice.updatePreference(preferences)(store.dispatch, store.getState),
    load: (...namespaces) => slice.load(...namespaces)(store.dispatch, store.getState),
    updateFormats: (formats) => store.dispatch(slice.updateFormats(formats)),
    doUnrelated: () => store.dispatch({ type: 'click' }),
    Provider: (props) => (
      <Provider store={store}>
        <hooks.LangProvider slice={slice} {...props} />
      </Provider>
    ),
  }
}

const toolkitStore = (reducer) => configureStore({ reducer, middleware: () => [] })

export const adapters = [
  { name: "Redux 4's createStore", create: (options) => create(options, createStore), hooks },
  { name: 'configureStore with no middleware', create: (options) => create(options, toolkitStore), hooks },
]

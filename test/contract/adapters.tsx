import * as mobx from '@intl-state/mobx'
import * as redux from '@intl-state/redux'
import { configureStore } from '@reduxjs/toolkit'
import { observable, runInAction } from 'mobx'
import { Provider } from 'react-redux'

// Both adapters behind one shape, so that one suite holds both to the same behaviour.

function createMobx(options) {
  const store = new mobx.LangStore(options)
  const clicks = observable.box(0)
  return {
    languages: store.languages,
    lang: () => store.lang,
    status: () => ({ status: store.status, pendingLanguage: store.pendingLanguage, error: store.error }),
    snapshot: () => store.snapshot,
    pick: store.updatePreference,
    load: store.load,
    updateFormats: store.updateFormats,
    doUnrelated: () => runInAction(() => clicks.set(clicks.get() + 1)),
    Provider: (props) => <mobx.LangProvider store={store} {...props} />,
  }
}

function createRedux(options) {
  const slice = redux.createLangSlice(options)
  // On a busy machine the checks would warn that they are slow.
  const patient = { warnAfter: Infinity }
  const store = configureStore({
    reducer: { lang: slice.reducer, clicks: (clicks = 0) => clicks + 1 },
    middleware: (getDefault) => getDefault({ immutableCheck: patient, serializableCheck: patient }),
  })
  return {
    languages: slice.languages,
    lang: () => slice.selectLang(store.getState()),
    status: () => slice.selectStatus(store.getState()),
    snapshot: () => slice.selectSnapshot(store.getState()),
    pick: (preferences) => store.dispatch(slice.updatePreference(preferences)),
    load: (...namespaces) => store.dispatch(slice.load(...namespaces)),
    updateFormats: (formats) => store.dispatch(slice.updateFormats(formats)),
    doUnrelated: () => store.dispatch({ type: 'click' }),
    Provider: (props) => (
      <Provider store={store}>
        <redux.LangProvider slice={slice} {...props} />
      </Provider>
    ),
  }
}

export const adapters = [
  { name: 'MobX', create: createMobx, hooks: mobx },
  { name: 'Redux', create: createRedux, hooks: redux },
]

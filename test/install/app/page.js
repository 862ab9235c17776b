import { useLang, useUpdatePreference } from '@intl-state/core/react'
import * as mobx from '@intl-state/mobx'
import * as redux from '@intl-state/redux'
import * as toolkit from '@reduxjs/toolkit'
import { createElement as h } from 'react'
import { Provider } from 'react-redux'

// Node finds no named exports in Redux Toolkit 1.9.
const { configureStore } = Reflect.get(toolkit, 'default') ?? toolkit

function Page() {
  const lang = useLang()
  const updatePreference = useUpdatePreference()
  return h(
    'main',
    null,
    h('h1', null, `${lang.hello('Ann')} ${lang.files({ n: 2 })}`),
    lang.$languageMap.availables.map((code) =>
      h('button', { key: code, onClick: () => updatePreference(code) }, code),
    ),
  )
}

/** Each makes a store from the options, and gives the page under its provider once the language is here. */
export const pages = {
  async mobx(options) {
    const store = new mobx.LangStore(options)
    await store.load()
    return h(mobx.LangProvider, { store }, h(Page))
  },
  async redux(options) {
    const slice = redux.createLangSlice(options)
    const store = configureStore({ reducer: { lang: slice.reducer } })
    await store.dispatch(slice.load())
    return h(Provider, { store }, h(redux.LangProvider, { slice }, h(Page)))
  },
}

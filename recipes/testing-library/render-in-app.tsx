import { LangProvider } from '@intl-state/redux'
import { render } from '@testing-library/react'
import type { ReactElement } from 'react'
import { Provider } from 'react-redux'
import { langSlice } from '../lang-slice.js'
import { makeStore } from '../logout/store.js'

export async function renderInApp(element: ReactElement, language = 'en') {
  const store = makeStore()
  await store.dispatch(langSlice.updatePreference(language))
  render(
    <Provider store={store}>
      <LangProvider slice={langSlice}>{element}</LangProvider>
    </Provider>,
  )
  return store
}

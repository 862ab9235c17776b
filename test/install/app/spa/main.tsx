import { createLangSlice, LangProvider, useLang, useUpdatePreference } from '@intl-state/redux'
import { configureStore } from '@reduxjs/toolkit'
import type { ReactElement } from 'react'
import { createRoot } from 'react-dom/client'
import { Provider } from 'react-redux'
import { languages } from 'virtual:intl-state'

const slice = createLangSlice({ languages })
const store = configureStore({ reducer: { lang: slice.reducer } })

function Switch(): ReactElement {
  const lang = useLang()
  const updatePreference = useUpdatePreference()
  // @ts-expect-error -- the plugin's declarations have the keys
  void lang.folders
  return <button onClick={() => updatePreference('de')}>{lang.files({ n: 2 })}</button>
}

createRoot(document.querySelector('#root')!).render(
  <Provider store={store}>
    <LangProvider slice={slice}>
      <Switch />
    </LangProvider>
  </Provider>,
)

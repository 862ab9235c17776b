import { LangProvider, useLang, useLangStatus, useUpdatePreference, type LangSlice } from '@intl-state/redux'
import type { Store } from '@reduxjs/toolkit'
import { App, LanguageOptions, type Page } from 'example-content'
import type { Code, Messages } from 'example-content/languages'
import type { ReactNode } from 'react'
import { Provider } from 'react-redux'

function LanguageSelect(): ReactNode {
  const lang = useLang()
  const { status, pendingLanguage } = useLangStatus()
  const updatePreference = useUpdatePreference()
  // It shows a choice while that loads, and goes back to the language on the page if it fails.
  const value = status === 'loading' ? pendingLanguage! : lang.$preferences[0]
  return (
    <select
      id="lang-select"
      name="lang"
      value={value}
      onChange={(event) => updatePreference(event.target.value)}
    >
      <LanguageOptions />
    </select>
  )
}

interface RootProps {
  store: Store
  slice: LangSlice<Messages, Code, 'lang'>
  page: Page
}

export function Root({ store, slice, page }: RootProps): ReactNode {
  return (
    <Provider store={store}>
      <LangProvider slice={slice}>
        <App page={page} languages={slice.languages} select={<LanguageSelect />} />
      </LangProvider>
    </Provider>
  )
}

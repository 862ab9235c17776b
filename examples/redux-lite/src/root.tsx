import { LangProvider, useLang, useLangStatus, useUpdatePreference, type LangSlice } from '@intl-state/redux'
import type { Store } from '@reduxjs/toolkit'
import { App, LanguageOptions, type Page } from 'example-content'
import type { Code, Messages } from 'example-content/languages'
import type { ReactNode } from 'react'
import { Provider, useDispatch, useSelector } from 'react-redux'
import { toastSlice } from './toast-slice.js'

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

function StoreApp({ slice, page }: Omit<RootProps, 'store'>): ReactNode {
  const dispatch = useDispatch()
  const toast = useSelector(toastSlice.selectors.selectMessage)
  return (
    <App
      page={page}
      languages={slice.languages}
      select={<LanguageSelect />}
      toasts={{ toast, setToast: (message) => dispatch(toastSlice.actions.set(message)) }}
    />
  )
}

export function Root({ store, slice, page }: RootProps): ReactNode {
  return (
    <Provider store={store}>
      <LangProvider slice={slice}>
        <StoreApp slice={slice} page={page} />
      </LangProvider>
    </Provider>
  )
}

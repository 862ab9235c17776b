import './polyfills'
import { createLangSlice, LangProvider } from '@intl-state/redux'
import { configureStore } from '@reduxjs/toolkit'
import { Provider } from 'react-redux'
import { Inbox } from './inbox'
import { languages } from './languages'

const slice = createLangSlice({ languages })
const store = configureStore({ reducer: { lang: slice.reducer } })

export function App() {
  return (
    <Provider store={store}>
      <LangProvider slice={slice} fallback={null}>
        <Inbox unread={22} />
      </LangProvider>
    </Provider>
  )
}

import { LangProvider, useLang, useUpdatePreference } from '@intl-state/redux'
import type { ReactElement } from 'react'
import { createRoot } from 'react-dom/client'
import { connect, Provider, useDispatch } from 'react-redux'
import { langSlice, store, type RootState } from './store.js'

const Connected = connect((state: RootState) => ({ text: langSlice.selectLang(state).cups(state.cups) }))(
  ({ text }: { text: string }) => <p>{text}</p>,
)

function App(): ReactElement {
  const lang = useLang()
  const updatePreference = useUpdatePreference()
  const dispatch = useDispatch()
  return (
    <main>
      <h1>{lang.cups(10)}</h1>
      <Connected />
      <button onClick={() => dispatch({ type: 'cupAdded' })}>add</button>
      <button onClick={() => dispatch(langSlice.actions.requested('de'))}>by action</button>
      <button onClick={() => updatePreference('en')}>by hook</button>
    </main>
  )
}

createRoot(document.querySelector('#root')!).render(
  <Provider store={store}>
    <LangProvider slice={langSlice}>
      <App />
    </LangProvider>
  </Provider>,
)

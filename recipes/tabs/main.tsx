import { LangProvider } from '@intl-state/redux'
import { createRoot } from 'react-dom/client'
import { Provider } from 'react-redux'
import { Header } from '../testing-library/header.js'
import { langSlice, store } from './store.js'

createRoot(document.querySelector('#root')!).render(
  <Provider store={store}>
    <LangProvider slice={langSlice} fallback={<progress />}>
      <Header />
    </LangProvider>
  </Provider>,
)

import { detect, fromNavigator, fromQuery, savedInLocalStorage } from '@intl-state/core/detect'
import { LangProvider, LangStore } from '@intl-state/mobx'
import { createRoot } from 'react-dom/client'
import { App } from './app.js'
import { languages } from './languages.js'

const saved = savedInLocalStorage()
const store = new LangStore({
  languages,
  preferences: detect(languages, [fromQuery(), saved, fromNavigator()]),
  save: saved.save,
})
saved.subscribe(store.updatePreference)

createRoot(document.querySelector('#root')!).render(
  <LangProvider store={store} fallback={<progress />}>
    <App />
  </LangProvider>,
)

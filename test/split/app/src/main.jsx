import { detect, fromNavigator, fromQuery, readSnapshot } from '@intl-state/core/detect'
import { createRoot, hydrateRoot } from 'react-dom/client'
import { languages } from 'virtual:intl-state'
import { App } from './app.jsx'
import { langSlice } from './lang-slice.js'
import { imports } from './routes.js'
import { createStore } from './store.js'

const root = document.getElementById('root')
const isRendered = !!root.firstElementChild
const store = createStore(
  isRendered ? readSnapshot() : { lang: { preferences: detect(languages, [fromQuery(), fromNavigator()]) } },
)
if (isRendered) store.dispatch(langSlice.load()).then(() => hydrateRoot(root, <App store={store} />))
else createRoot(root).render(<App store={store} />)

window.app = {
  languages,
  dispatch: store.dispatch,
  choose: (preferences) => store.dispatch(langSlice.updatePreference(preferences)),
  // As a router does, it imports a route before it shows it.
  async go(route) {
    await imports[`./routes/${route}.jsx`]()
    store.dispatch({ type: 'go', payload: route })
  },
}

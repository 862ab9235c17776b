import { translate } from '@intl-state/core'
import { LangProvider, useLang } from '@intl-state/redux'
import { Suspense } from 'react'
import { Provider, useSelector } from 'react-redux'
import { langSlice } from './lang-slice.js'
import { routes } from './routes.js'

const markLive = (main) => main?.setAttribute('data-hydrated', '')

function Shell() {
  const lang = useLang()
  const route = useSelector((state) => state.route)
  const toasts = useSelector((state) => state.toasts)
  const Route = routes[`./routes/${route}.jsx`]
  return (
    <>
      <h1>{[lang.title(), lang.cups({ n: 2 }), lang.kettle.name(), lang.teas.white()].join(' | ')}</h1>
      <aside>{toasts.map((toast) => translate(lang, toast)).join(' | ')}</aside>
      <Suspense key={route} fallback={lang.loading()}>
        <main id={route} ref={markLive}>
          {Route && <Route />}
        </main>
      </Suspense>
    </>
  )
}

export const App = ({ store }) => (
  <Provider store={store}>
    <LangProvider slice={langSlice} fallback={null}>
      <Shell />
    </LangProvider>
  </Provider>
)

import { useLang } from '@intl-state/core/react'
import { useEffect, type ReactNode } from 'react'
import type { Page } from '../page.js'
import { About } from './about.js'
import { Clock } from './clock.js'
import { Greeting } from './greeting.js'
import { LanguageForm, LanguageStatus } from './language-form.js'
import { LanguagePanel, type Holdings } from './language-panel.js'
import { Loading } from './loading.js'
import { Navigation, useRoute } from './navigation.js'
import { Toast, type Toasts } from './toast.js'

interface AppProps {
  page: Page
  /** The store's loader. With none, the browser has every language. */
  languages?: Holdings
  /** The select box. With none, the language is fixed. */
  select?: ReactNode
  /** With no store, there are none. */
  toasts?: Toasts
}

/** The page. It uses only the hooks, so it runs under MobX, under Redux, and with neither. */
export function App({ page, languages, select, toasts }: AppProps): ReactNode {
  const lang = useLang()
  const [route, navigate] = useRoute(page.route)
  useEffect(() => void (document.title = `${lang.welcome()} · intl-state`), [lang])

  return (
    <>
      <header>
        <Navigation route={route} navigate={navigate} />
        {select && <LanguageForm route={route}>{select}</LanguageForm>}
      </header>
      <main>
        <LanguageStatus />
        <h1>{lang.welcome()}</h1>
        <p className="intro" dir="auto">
          {lang.intro()}
        </p>
        {route === '/about' ? (
          <section className="card" id="about">
            <Loading>
              <About />
            </Loading>
          </section>
        ) : (
          <div className="cards">
            <Clock start={page.now} />
            <Greeting setToast={toasts?.setToast} />
          </div>
        )}
        <LanguagePanel languages={languages} />
      </main>
      {toasts && <Toast {...toasts} />}
    </>
  )
}

import { Intl } from '@intl-state/core'
import { readSnapshot } from '@intl-state/core/detect'
import { LangProvider } from '@intl-state/core/react'
import { languageMap } from 'example-content/languages'
import { startTransition, type ReactNode } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { browserTimeZone, readPage } from './browser.js'
import { App } from './components/app.js'

const snapshot = readSnapshot()
const page = readPage()

const appIn = (timeZone?: string): ReactNode => (
  <LangProvider lang={new Intl(languageMap, snapshot.preferences, { timeZone })}>
    <App page={page} />
  </LangProvider>
)

const root = hydrateRoot(document.getElementById('root')!, appIn(snapshot.timeZone))
// A transition waits for hydration, where an urgent update would throw the server's HTML away.
startTransition(() => root.render(appIn(browserTimeZone())))

import { LangProvider } from '@intl-state/core/react'
import { renderToString } from 'react-dom/server'
import { App } from './components/app.js'
import { serve } from './server/serve.js'

// With no state library, a request's language is fixed.
serve((lang, page) => ({
  html: renderToString(
    <LangProvider lang={lang}>
      <App page={page} />
    </LangProvider>,
  ),
  snapshot: { preferences: [...lang.$preferences], timeZone: lang.$timeZone },
}))

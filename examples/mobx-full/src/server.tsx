import { LangStore } from '@intl-state/mobx'
import { languageMap } from 'example-content/languages'
import { serve } from 'example-content/server'
import { enableStaticRendering } from 'mobx-react-lite'
import { renderToString } from 'react-dom/server'
import { RootStore } from './root-store.js'
import { Root } from './root.js'

// Nothing unmounts on a server, so an `observer` must not subscribe there.
enableStaticRendering(true)

serve((lang, page) => {
  // One store for each request. They share only the language map, which never changes.
  const store = new LangStore({
    languages: languageMap,
    preferences: lang.$preferences,
    timeZone: lang.$timeZone,
  })
  const html = renderToString(<Root store={new RootStore(store)} page={page} />)
  return { html, snapshot: store.snapshot }
})

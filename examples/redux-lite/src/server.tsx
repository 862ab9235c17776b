import { remoteLanguages } from '@intl-state/core/loader'
import { preloadUrls } from '@intl-state/core/server'
import { createLangSlice } from '@intl-state/redux'
import { configureStore } from '@reduxjs/toolkit'
import { languageMap } from 'example-content/languages'
import { manifest } from 'example-content/manifest'
import { langUrl, serve } from 'example-content/server'
import { renderToString } from 'react-dom/server'
import { Root } from './root.js'
import { toastSlice } from './toast-slice.js'

// The server has every language. It asks a loader like the browser's only for the URLs to preload.
const slice = createLangSlice({ languages: languageMap })
const remote = remoteLanguages(manifest, { baseUrl: langUrl })

serve((lang, page) => {
  // One store for each request.
  const store = configureStore({
    reducer: { lang: slice.reducer, toast: toastSlice.reducer },
    preloadedState: { lang: { preferences: [...lang.$preferences], timeZone: lang.$timeZone } },
  })
  const html = renderToString(<Root store={store} slice={slice} page={page} />)
  const snapshot = slice.selectSnapshot(store.getState())
  return { html, snapshot, preloads: preloadUrls(remote, snapshot) }
})

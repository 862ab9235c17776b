import { readSnapshot } from '@intl-state/core/detect'
import { remoteLanguages } from '@intl-state/core/loader'
import { createLangSlice } from '@intl-state/redux'
import { configureStore } from '@reduxjs/toolkit'
import { browserTimeZone, readPage, savedChoice, workWithoutReact } from 'example-content'
import { manifest } from 'example-content/manifest'
import { hydrateRoot } from 'react-dom/client'
import { Root } from './root.js'
import { toastSlice } from './toast-slice.js'

// This bundle has only the manifest: codes, names and hashes. Messages come from /lang/:code.
const page = readPage()
const saved = savedChoice()
const languages = remoteLanguages(manifest, { baseUrl: page.langUrl })
const slice = createLangSlice({ languages, snapshot: readSnapshot(), save: saved.save })
const store = configureStore({ reducer: { lang: slice.reducer, toast: toastSlice.reducer } })

function start(): void {
  hydrateRoot(document.getElementById('root')!, <Root store={store} slice={slice} page={page} />)

  // The hooks hydrate from the snapshot, whatever the store does meanwhile.
  store.dispatch(slice.updateFormats({ timeZone: browserTimeZone() }))
  saved.subscribe((preferences) => store.dispatch(slice.updatePreference(preferences)))
}

// The page has already asked for the visitor's chain, so this seldom waits.
store.dispatch(slice.load()).then(start, workWithoutReact)

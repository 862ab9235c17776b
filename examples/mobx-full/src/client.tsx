import { readSnapshot } from '@intl-state/core/detect'
import { LangStore } from '@intl-state/mobx'
import { browserTimeZone, readPage, savedChoice } from 'example-content'
import { languageMap } from 'example-content/languages'
import { hydrateRoot } from 'react-dom/client'
import { RootStore } from './root-store.js'
import { Root } from './root.js'

// Every language is in this bundle, so a switch makes no request.
const saved = savedChoice()
const store = new LangStore({ languages: languageMap, snapshot: readSnapshot(), save: saved.save })

hydrateRoot(document.getElementById('root')!, <Root store={new RootStore(store)} page={readPage()} />)

// The hooks hydrate from the snapshot, whatever the store does meanwhile.
store.updateFormats({ timeZone: browserTimeZone() })
saved.subscribe(store.updatePreference)

import { LanguageMap } from '@intl-state/core'
import { lazyLanguages } from '@intl-state/core/loader'
import { LangStore } from '@intl-state/mobx/store'
import { messages as en } from '../locale/en.js'

/** A store whose French loads on demand, and the set of its subscriptions that are still open. */
export function lazyStore() {
  const store = new LangStore({
    languages: lazyLanguages(new LanguageMap(en, 'en'), {
      fr: { name: 'Français', load: () => import('../locale/fr.js') },
    }),
  })
  const open = new Set()
  const { subscribe } = store
  store.subscribe = (listener) => {
    const stop = subscribe(listener)
    open.add(stop)
    return () => open.delete(stop) && stop()
  }
  return { store, open }
}

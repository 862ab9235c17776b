import { LangProvider } from '@intl-state/mobx'
import { App, LanguageOptions, type Page } from 'example-content'
import { observer } from 'mobx-react-lite'
import type { ReactNode } from 'react'
import type { RootStore } from './root-store.js'

// The store is ordinary MobX state, so an `observer` can use it directly. Components that use the hooks,
// as all of `App` does, need no `observer`.
const LanguageSelect = observer(function LanguageSelect({
  store,
}: {
  store: RootStore['langStore']
}): ReactNode {
  return (
    <select
      id="lang-select"
      name="lang"
      value={store.lang.$preferences[0]}
      onChange={(event) => store.updatePreference(event.target.value)}
    >
      <LanguageOptions />
    </select>
  )
})

export const Root = observer(function Root({ store, page }: { store: RootStore; page: Page }): ReactNode {
  const { langStore, toast, setToast } = store
  return (
    <LangProvider store={langStore}>
      <App page={page} select={<LanguageSelect store={langStore} />} toasts={{ toast, setToast }} />
    </LangProvider>
  )
})

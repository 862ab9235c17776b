import { LangProvider, type LangStore } from '@intl-state/mobx'
import { App, LanguageOptions, type Page } from 'example-content'
import type { Code, Messages } from 'example-content/languages'
import { observer } from 'mobx-react-lite'
import type { ReactNode } from 'react'

type Store = LangStore<Messages, Code>

// The store is ordinary MobX state, so an `observer` can use it directly. Components that use the hooks,
// as all of `App` does, need no `observer`.
const LanguageSelect = observer(function LanguageSelect({ store }: { store: Store }): ReactNode {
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

export function Root({ store, page }: { store: Store; page: Page }): ReactNode {
  return (
    <LangProvider store={store}>
      <App page={page} select={<LanguageSelect store={store} />} />
    </LangProvider>
  )
}

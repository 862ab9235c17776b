import './polyfills'
import { LangProvider, LangStore } from '@intl-state/mobx'
import { Inbox } from './inbox'
import { languages } from './languages'

const store = new LangStore({ languages })

export function App() {
  return (
    <LangProvider store={store} fallback={null}>
      <Inbox unread={22} />
    </LangProvider>
  )
}

import { LanguageMap } from '@intl-state/core'
import { lazyLanguages } from '@intl-state/core/loader'
import { createLangSlice } from '@intl-state/redux'
import { combineReducers, createStore, type AnyAction } from 'redux'

const en = { $: 'English', cups: (count: number) => `${count} cups` }

declare module '@intl-state/core' {
  interface Register {
    messages: typeof en
  }
}

const languages = lazyLanguages(new LanguageMap(en, 'en'), {
  fr: { name: 'Français', load: async () => ({ $: 'Français', cups: (count: number) => `${count} tasses` }) },
  de: { name: 'Deutsch', load: async () => ({ $: 'Deutsch', cups: (count: number) => `${count} Tassen` }) },
})
export const langSlice = createLangSlice({ languages })

function cups(count = 2, action: AnyAction): number {
  return action.type === 'cupAdded' ? count + 1 : count
}

const reducer = combineReducers({ cups, lang: langSlice.reducer })
export type RootState = ReturnType<typeof reducer>
export const store = createStore(reducer, { lang: { preferences: ['fr'] } })

export const connect = (): (() => void) => langSlice.connect(store)
export const load = (): Promise<void> => langSlice.load()(store.dispatch, store.getState)
// @ts-expect-error -- the state keeps its type
export const wrong: number = store.getState().lang.preferences

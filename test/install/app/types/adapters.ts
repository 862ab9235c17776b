import type { MessageRef } from '@intl-state/core'
import * as mobx from '@intl-state/mobx'
import * as redux from '@intl-state/redux'
import { configureStore, createSlice, type PayloadAction } from '@reduxjs/toolkit'
import { languages } from './locale.js'

export const store = new mobx.LangStore({ languages })
export const { lang, error, snapshot, updatePreference, updateFormats } = store
export const slice = redux.createLangSlice({ languages })
export const { reducer, selectLang, selectStatus, load, updateFormats: formatsAction } = slice
export const reduxStore = configureStore({ reducer: { lang: slice.reducer } })
export const { actions, connect } = slice
export const current = () => redux.currentLang(slice)
export const Wrapped = redux.withLang((props: redux.LangProps) => props.lang.hello('Ann'))
export const useOptions = () => mobx.useLanguages()
export const thunk = slice.updatePreference('fr')
const toastSlice = createSlice({
  name: 'toasts',
  initialState: [] as MessageRef[],
  reducers: { shown: (state, { payload }: PayloadAction<MessageRef>) => [...state, payload] },
})
export const toastReducer = toastSlice.reducer
export const providers = [mobx.LangProvider, redux.LangProvider] as const

export function useEverything() {
  const lang = mobx.useLang()
  const text: string = lang.hello('Ann') + redux.useLang().settings.title()
  // @ts-expect-error -- Register gives the arguments
  lang.hello(1)
  // @ts-expect-error -- and the keys
  redux.useLang().goodbye()
  // @ts-expect-error -- and the codes
  lang.$preferences.includes('tlh')
  return { text, lang, scope: redux.useScope('settings'), status: redux.useLangStatus() }
}

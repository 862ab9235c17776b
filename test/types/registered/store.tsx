import { LanguageMap, translate, type LangError, type LangState } from '@intl-state/core'
import type { LocalizedString, MessageKey, MessageRef } from '@intl-state/core'
import * as mobx from '@intl-state/mobx'
import * as redux from '@intl-state/redux'
import { combineSlices, configureStore, createListenerMiddleware, createSlice } from '@reduxjs/toolkit'
import type { PayloadAction } from '@reduxjs/toolkit'
import { Component, createRef } from 'react'
import { expectTypeOf } from 'vitest'
import { en } from './app.js'

type Code = 'en' | 'fr'
const languages = new LanguageMap(en, 'en').merge({ fr: { $: 'Français' } })
const slice = redux.createLangSlice({ languages })

// actions
const history = createSlice({
  name: 'history',
  initialState: [] as Code[],
  reducers: {},
  extraReducers: (builder) =>
    builder
      .addCase(slice.actions.applied, (codes, { meta }) => [...codes, meta.language])
      .addCase(
        slice.actions.failed,
        (_, { payload }) => void expectTypeOf(payload).toEqualTypeOf<LangError>(),
      ),
})
createListenerMiddleware().startListening({
  actionCreator: slice.actions.applied,
  effect({ payload, meta }) {
    expectTypeOf(payload).toEqualTypeOf<string[]>()
    expectTypeOf(meta.language).toEqualTypeOf<Code>()
  },
})
const noThunk = configureStore({
  reducer: { lang: slice.reducer, history: history.reducer },
  middleware: (getDefault) => getDefault({ thunk: false }),
})
slice.connect(noThunk)
noThunk.dispatch(slice.actions.requested(['fr-CA', 'en']))
// @ts-expect-error a choice is text
slice.actions.requested(1)
// @ts-expect-error a thunk, in a store that runs none
noThunk.dispatch(slice.updatePreference('fr'))
// @ts-expect-error no such action
slice.actions.changed('fr')

// selectState
const nested = redux.createLangSlice({
  languages,
  selectState: (root: { ui: { lang: LangState } }) => root.ui.lang,
})
const nestedRoot = configureStore({ reducer: { ui: combineSlices(nested) } }).getState()
expectTypeOf(nested.selectLang(nestedRoot).hello('Ann')).toEqualTypeOf<LocalizedString>()
export const provider = <redux.LangProvider slice={nested} />
// @ts-expect-error a root with the state at the top
nested.selectStatus(noThunk.getState())
// @ts-expect-error a root with the state nested
slice.selectLang(nestedRoot)
// @ts-expect-error it selects something else
redux.createLangSlice({ languages, selectState: (root: { ui: { lang: LangState } }) => root.ui })

// prepare
new mobx.LangStore({ languages, prepare: (code) => expectTypeOf(code).toEqualTypeOf<Code>() })
redux.createLangSlice({ languages, prepare: async (code) => expectTypeOf(code).toEqualTypeOf<Code>() })
const dateLocales = { en: async () => {} }
// @ts-expect-error a language with no locale
new mobx.LangStore({ languages, prepare: (code) => dateLocales[code]() })
// @ts-expect-error a function that takes no code
redux.createLangSlice({ languages, prepare: (code: number) => code })

// currentLang
expectTypeOf(redux.currentLang(nested).hello).toEqualTypeOf<(name: string) => LocalizedString>()
// @ts-expect-error a wrong key
redux.currentLang(slice).helo('Ann')
// @ts-expect-error a store is no slice
redux.currentLang(noThunk)

// useLanguages
export function useFirstLanguage() {
  const [first] = mobx.useLanguages()
  expectTypeOf(first!).toEqualTypeOf<{ code: Code; name: string; locale: string; dir: 'ltr' | 'rtl' }>()
  // @ts-expect-error the list is shared between renders
  redux.useLanguages().sort()
}

// withLang
class Greeting extends Component<redux.LangProps & { name: string; mark: string }> {
  static defaultProps = { mark: '!' }
  focus() {}
  override render() {
    // @ts-expect-error a missing argument
    this.props.lang.hello()
    return this.props.lang.hello(this.props.name)
  }
}
const Translated = redux.withLang(Greeting)
export const elements = [
  <Translated name="Ann" ref={createRef<Greeting>()} />,
  // @ts-expect-error a missing prop
  <Translated />,
  // @ts-expect-error the wrapper gives this prop
  <Translated name="Ann" lang={redux.currentLang(slice)} />,
  // @ts-expect-error a ref to something else
  <Translated name="Ann" ref={createRef<HTMLElement>()} />,
]

// Messages as data
expectTypeOf<MessageKey>().toEqualTypeOf<'hello' | 'settings.title'>()
const toasts = createSlice({
  name: 'toasts',
  initialState: [] as MessageRef[],
  reducers: { shown: (state, { payload }: PayloadAction<MessageRef>) => void state.push(payload) },
})
toasts.actions.shown({ key: 'hello', values: 'Ann' })
// @ts-expect-error missing values
toasts.actions.shown({ key: 'hello' })
export function useToasts() {
  const lang = redux.useLang()
  expectTypeOf(toasts.getInitialState().map((toast) => translate(lang, toast))).toEqualTypeOf<
    LocalizedString[]
  >()
}

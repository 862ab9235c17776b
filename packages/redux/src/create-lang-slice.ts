import type { Intl, LangError, LangState, Messages, Preferences } from '@intl-state/core'
import {
  applied,
  createError,
  createSelectors,
  createSwitcher,
  failed,
  formatsChanged,
  namespacesUsed,
  present,
  requested,
  snapshotOf,
  SWITCHER,
  validFormats,
  type Formats,
  type LangOptions,
  type Switcher,
} from '@intl-state/core/internal/store'
import type { LanguageLoader } from '@intl-state/core/loader'
import { bindActionCreators, createSlice } from '@intl-state/redux/internal/toolkit'
import type { Dispatch, PayloadAction, Reducer } from '@reduxjs/toolkit'
import type { LangSlice } from './lang-slice.js'
import type { Stores } from './stores.js'
import { watchMounting } from './watch-mounting.js'

function refuseChange(): never {
  throw createError('FIXED_LANGUAGE', {}, 'Redux')
}

/**
 * The chosen language as a slice. Its state and actions are plain JSON; the messages stay in `languages`.
 * `reducerPath` is its key in the root state, `lang` by default. Under a nested key, give `selectState`.
 *
 * @example
 * const langSlice = createLangSlice({ languages, preferences: ['fr-CA'] })
 * const store = configureStore({ reducer: { lang: langSlice.reducer } })
 * await store.dispatch(langSlice.updatePreference('eo'))
 */
export function createLangSlice<
  T extends Messages,
  Code extends string,
  Key extends string = 'lang',
  Root = Partial<Record<Key, LangState>>,
>(
  options: LangOptions<T, Code> & { reducerPath?: Key; selectState?: (root: Root) => LangState | undefined },
): LangSlice<T, Code, Key, Root> {
  const {
    reducerPath = 'lang' as Key,
    selectState: find = (root) => (root as Record<Key, LangState>)[reducerPath],
  } = options
  const selectors = createSelectors(options as LangOptions, refuseChange)
  const { languages } = selectors
  const beforeFirstAction = selectors.initialState()

  const { reducer: sliceReducer, actions } = createSlice({
    name: reducerPath as string,
    initialState: beforeFirstAction,
    reducers: {
      requested: (state, { payload }: PayloadAction<Preferences>) => requested(state, payload),
      applied: {
        prepare: (payload: string[]) => ({
          payload,
          meta: { language: (languages.chain(payload)[0] ?? 'default') as Code },
        }),
        reducer: (state, { payload }: PayloadAction<string[], string, { language: Code }>) =>
          applied(state, payload),
      },
      failed: (state, { payload }: PayloadAction<LangError>) => failed(state, payload),
      namespacesUsed: (state, { payload }: PayloadAction<string[]>) => namespacesUsed(state, payload),
      formatsChanged: {
        prepare: (formats: Formats) => ({ payload: validFormats(languages.languageMap, formats) }),
        reducer: (state, { payload }: PayloadAction<Formats>) => formatsChanged(state, payload),
      },
    },
  })

  // The first state depends on what is loaded by now. Each new store asks for it twice, and `createSlice` would
  // pass each answer through Immer.
  const reducer: Reducer<LangState> = (
    state = Object.freeze(stores.firstState ?? selectors.initialState()),
    action,
  ) => sliceReducer(state, action)

  const mounting = process.env.NODE_ENV === 'production' ? undefined : watchMounting(reducer)
  function selectState(root: unknown): LangState {
    const state = find(root as Root)
    if (!state && mounting?.isMisplaced(root)) throw createError('NO_STATE', {}, reducerPath)
    return state ?? beforeFirstAction
  }

  // A thunk is not given its store, but it is given that store's `getState`.
  const switchers = new WeakMap<object, Switcher>()
  const stores: Stores = {
    selectors,
    selectState,
    switcherOf({ dispatch, getState }) {
      if (!switchers.has(getState)) {
        const write: Dispatch = (action) => {
          dispatch(action)
          if (!find(getState() as Root)) throw createError('NO_STATE', {}, reducerPath)
          return action
        }
        const access = {
          ...bindActionCreators(actions, write),
          getState: () => selectState(getState()),
          onPage: () => (stores.onPage = switchers.get(getState)),
        }
        switchers.set(getState, createSwitcher(selectors, access, options as LangOptions))
      }
      return switchers.get(getState)!
    },
  }

  const slice: LangSlice<T, Code, Key, Root> = {
    reducerPath,
    reducer: mounting?.reducer ?? reducer,
    actions,
    languages: languages as LanguageLoader as LanguageLoader<T, Code>,
    updatePreference: (preferences) => (dispatch, getState) =>
      stores.switcherOf({ dispatch, getState }).updatePreference(preferences),
    updateFormats: actions.formatsChanged,
    load:
      (...namespaces) =>
      (dispatch, getState) =>
        stores.switcherOf({ dispatch, getState }).load(namespaces),
    connect(store) {
      stores.onPage = stores.switcherOf(store)
      return stores.onPage.connect(store.subscribe)
    },
    selectLang: (root) => present(selectors.availableLang(selectState(root))) as Intl<T, Code>,
    selectStatus: (root) => selectors.status(selectState(root)),
    selectSnapshot: (root) => snapshotOf(selectState(root)),
  }
  return Object.assign(slice, { [SWITCHER]: stores })
}

import {
  IntlError,
  type Intl,
  type LangSnapshot,
  type LangState,
  type LangStatus,
  type Messages,
  type Preferences,
} from '@intl-state/core'
import {
  createLangModel,
  load,
  snapshotOf,
  transitions,
  updatePreference,
  type Formats,
  type LangHost,
  type LangOptions,
} from '@intl-state/core/internal/store'
import type { LanguageLoader } from '@intl-state/core/loader'
import { createSlice, type Dispatch, type PayloadAction, type Reducer } from '@reduxjs/toolkit'

type Thunk<Result> = (dispatch: Dispatch, getState: () => unknown) => Result
type RootState<Key extends string> = { readonly [K in Key]?: LangState }

/** What `createLangSlice` returns. It holds no state, so the stores of many requests can share one. */
export interface LangSlice<
  T extends Messages = Messages,
  Code extends string = string,
  Key extends string = string,
> {
  /** The state's key in the root state. With `reducer`, all that `combineSlices` needs. */
  readonly reducerPath: Key
  readonly reducer: Reducer<LangState>
  /** The loader, to load a language ahead or replace one. A plain map is wrapped in one. */
  readonly languages: LanguageLoader<T, Code>
  /** A thunk that switches language, loading it first if need be. Resolves to whether the choice was applied. */
  updatePreference(preferences: Preferences): Thunk<Promise<boolean>>
  /**
   * An action that changes the time zone or the region.
   *
   * @example
   * dispatch(langSlice.updateFormats({ timeZone: 'Asia/Tokyo' }))
   */
  updateFormats(formats: Formats): PayloadAction<Formats>
  /**
   * A thunk that waits for the language in force, and loads these namespaces ahead. Rejects with `LOAD_FAILED`.
   *
   * @example
   * await dispatch(langSlice.load('settings'))
   */
  load(...namespaces: (keyof T & string)[]): Thunk<Promise<void>>
  /** The messages. Until the first language is loaded, the default's if they are here; else it throws. */
  selectLang(state: RootState<Key>): Intl<T, Code>
  selectStatus(state: RootState<Key>): LangStatus
  /** The JSON for a server-rendered page. Take it after the render, so that it has the namespaces used. */
  selectSnapshot(state: RootState<Key>): LangSnapshot
}

/** Lets the provider reach a slice's logic without making it part of the slice's surface. */
export const hostFactories = new WeakMap<object, Thunk<LangHost>>()

function refuseChange(): never {
  throw new IntlError(
    'FIXED_LANGUAGE',
    'Under Redux only an action changes the language. Call useUpdatePreference(), or dispatch updatePreference().',
  )
}

/**
 * The chosen language as a slice. Its state and actions are plain JSON; the messages stay in `languages`.
 * `reducerPath` is its key in the root state, `lang` by default.
 *
 * @example
 * const langSlice = createLangSlice({ languages, preferences: ['fr-CA'] })
 * const store = configureStore({ reducer: { lang: langSlice.reducer } })
 * await store.dispatch(langSlice.updatePreference('eo'))
 */
export function createLangSlice<T extends Messages, Code extends string, Key extends string = 'lang'>(
  options: LangOptions<T, Code> & { reducerPath?: Key },
): LangSlice<T, Code, Key> {
  const { reducerPath = 'lang' as Key } = options
  const model = createLangModel(options as LangOptions, refuseChange)
  const initialState = model.initialState()
  const { reducer, actions } = createSlice({
    name: reducerPath as string,
    initialState,
    reducers: Object.fromEntries(
      Object.entries(transitions).map(([name, transition]) => [
        name,
        (state: LangState, { payload }: PayloadAction<unknown>) => transition(state, payload as never),
      ]),
    ),
  })

  // A slice that `combineSlices` injects has no state until the next action.
  const stateOf = (root: unknown): LangState => (root as RootState<Key>)[reducerPath] ?? initialState

  const hostOf: Thunk<LangHost> = (dispatch, getState) => ({
    model,
    getState: () => stateOf(getState()),
    apply(transition, payload) {
      dispatch(actions[transition]!(payload))
      if (!(getState() as RootState<Key>)[reducerPath]) {
        throw new IntlError(
          'NO_STATE',
          `The store has no "${reducerPath}". Mount the reducer there, or set \`reducerPath\`.`,
        )
      }
    },
  })

  const slice: LangSlice<T, Code, Key> = {
    reducerPath,
    reducer,
    languages: model.languages as never,
    updatePreference: (preferences) => (dispatch, getState) =>
      updatePreference(hostOf(dispatch, getState), preferences),
    updateFormats: (formats) => actions.formatsChanged!(formats) as PayloadAction<Formats>,
    load:
      (...namespaces) =>
      (dispatch, getState) =>
        load(hostOf(dispatch, getState), namespaces),
    selectLang: (root) => model.selectLang(stateOf(root)) as Intl<T, Code>,
    selectStatus: (root) => model.selectStatus(stateOf(root)),
    selectSnapshot: (root) => snapshotOf(stateOf(root)),
  }
  hostFactories.set(slice, hostOf)
  return slice
}

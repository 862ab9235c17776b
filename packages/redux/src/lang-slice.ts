import type {
  Intl,
  LangError,
  LangSnapshot,
  LangState,
  LangStatus,
  Messages,
  Preferences,
} from '@intl-state/core'
import type { Formats } from '@intl-state/core/internal/store'
import type { LanguageLoader } from '@intl-state/core/loader'
import type {
  ActionCreatorWithPayload,
  ActionCreatorWithPreparedPayload,
  Dispatch,
  PayloadAction,
  Reducer,
} from '@reduxjs/toolkit'

// Aliases that are not exported, so the declarations that an app emits spell them out, and need no name for them.
type Thunk<Result> = (dispatch: Dispatch, getState: () => unknown) => Result
type AnyStore = { dispatch: Dispatch; getState(): unknown; subscribe(listener: () => void): () => void }

/** What `createLangSlice` returns. The stores of many requests can share one. */
export interface LangSlice<
  T extends Messages = Messages,
  Code extends string = string,
  Key extends string = string,
  Root = Partial<Record<Key, LangState>>,
> {
  /** The state's key in the root state. With `reducer`, all that `combineSlices` needs. */
  readonly reducerPath: Key
  readonly reducer: Reducer<LangState>
  /**
   * For `extraReducers`, listeners and sagas. Dispatch only `requested`; the slice dispatches the others.
   *
   * @example
   * builder.addCase(langSlice.actions.applied, (state, { meta }) => ({ ...state, language: meta.language }))
   */
  readonly actions: {
    /** Switches language, with no thunk, in a store that is under `LangProvider` or is connected. */
    requested: ActionCreatorWithPayload<Preferences>
    /** The payload is the choice as it was given, and `meta.language` the code that now shows. */
    applied: ActionCreatorWithPreparedPayload<
      [preferences: string[]],
      string[],
      string,
      never,
      { language: Code }
    >
    failed: ActionCreatorWithPayload<LangError>
    namespacesUsed: ActionCreatorWithPayload<string[]>
    formatsChanged: ActionCreatorWithPayload<Formats>
  }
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
  /**
   * Does for a browser's store what `LangProvider` does: it acts on `requested` and on restored state. Returns
   * what stops it.
   *
   * @example
   * langSlice.connect(store)
   */
  connect(store: AnyStore): () => void
  /** The messages. Until the first language is loaded, the default's if they are here; else it throws. */
  selectLang(state: Root): Intl<T, Code>
  selectStatus(state: Root): LangStatus
  /** The JSON for a server-rendered page. Take it after the render, so that it has the namespaces used. */
  selectSnapshot(state: Root): LangSnapshot
}

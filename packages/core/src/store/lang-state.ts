import type { Formats } from '../root/bindable.js'

/** Why a language could not be loaded, as plain JSON. */
export interface LangError {
  code: 'LOAD_FAILED'
  language: string
  message: string
}

/** What a server-rendered page carries, so that the browser starts from the same text. */
export interface LangSnapshot extends Formats {
  /** The preferences in force, as they were given. They are matched on each read. */
  preferences: string[]
  /** Loaded ahead, or used by the server's render. A switch loads them before it applies. */
  namespaces?: string[]
}

/** All that a store holds. Plain JSON; only `preferences` is needed to restore it. */
export interface LangState extends LangSnapshot {
  status?: 'ready' | 'loading' | 'error'
  /** The choice that is loading, or that failed. */
  pending?: string[] | null
  error?: LangError | null
}

/** Every way that the state changes. Redux takes these as its reducers, and MobX as its actions. */
export const transitions = {
  requested: (state: LangState, pending: string[]): LangState => ({
    ...state,
    status: 'loading',
    pending,
    error: null,
  }),
  applied: (state: LangState, preferences: string[]): LangState => ({
    ...state,
    preferences,
    status: 'ready',
    pending: null,
    error: null,
  }),
  failed: (state: LangState, error: LangError): LangState => ({ ...state, status: 'error', error }),
  namespacesUsed: (state: LangState, namespaces: string[]): LangState => ({
    ...state,
    namespaces: [...new Set([...(state.namespaces ?? []), ...namespaces])],
  }),
  formatsChanged: ({ timeZone, region, ...state }: LangState, formats: Formats): LangState => ({
    ...state,
    ...snapshotOf({ ...state, timeZone, region, ...formats }),
  }),
}

export type Transition = keyof typeof transitions
export type Payload<T extends Transition> = Parameters<(typeof transitions)[T]>[1]

/** Leaves out what is unset, since `undefined` does not survive JSON. */
export function snapshotOf({ preferences, namespaces = [], timeZone, region }: LangSnapshot): LangSnapshot {
  return { preferences, namespaces, ...(timeZone && { timeZone }), ...(region && { region }) }
}

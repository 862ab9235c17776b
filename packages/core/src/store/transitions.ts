// Every way that the state changes. Redux takes these as its reducers, and MobX runs them in its actions.
import type { Formats } from '../root/catalog/bindable.js'
import type { Preferences } from '../root/match/fallback-chain.js'
import { isSame, snapshotOf, toList, type LangError, type LangState } from './lang-state.js'

export function requested(state: LangState, preferences: Preferences): LangState {
  const choice = toList(preferences)
  // Suppose that the first language is loading when redux-persist restores another. As a pending choice, the first
  // language would win over the restored one. So the language in force is never pending.
  return {
    ...state,
    status: 'loading',
    pending: isSame(choice, state.preferences) ? null : choice,
    error: null,
  }
}

export function applied(state: LangState, preferences: string[]): LangState {
  return { ...state, preferences, status: 'ready', pending: null, error: null }
}

export function failed(state: LangState, error: LangError): LangState {
  return { ...state, status: 'error', error }
}

export function namespacesUsed(state: LangState, namespaces: string[]): LangState {
  return { ...state, namespaces: [...new Set([...toList(state.namespaces), ...namespaces])] }
}

export function formatsChanged({ timeZone, region, ...state }: LangState, formats: Formats): LangState {
  return { ...state, ...snapshotOf({ ...state, timeZone, region, ...formats }) }
}

'use client'

import {
  createElement,
  useEffect,
  useMemo,
  useSyncExternalStore,
  type ReactElement,
  type ReactNode,
} from 'react'
import type { LangState } from '../store/lang-state.js'
import { READY } from '../store/lang-status.js'
import type { Switcher } from '../store/switcher.js'
import { ContextProvider, type LangContextValue, type ProviderProps } from './lang-context.js'
import { recentFailure, suspend } from './suspend.js'

export interface StoreProviderProps extends ProviderProps {
  /** Shown until the first language is loaded. Without it, the provider suspends. */
  fallback?: ReactNode
}

interface StoreProps {
  switcher: Switcher
  /** Subscribes to the changes of the adapter's store. */
  watch: Switcher['subscribe']
  /** The state that the server rendered, if the adapter knows it some other way than by `snapshot`. */
  serverState?: LangState
}

interface StoreContextValue extends LangContextValue {
  /** The state whose language the first render waits for, or `null` once there is text to show. */
  getAwaited(): LangState | null
  getServerAwaited(): LangState | null
}

function contextOf(switcher: Switcher, serverState: LangState | undefined): StoreContextValue {
  const { selectors, store, subscribe, updatePreference } = switcher
  const served = selectors.snapshot ?? serverState ?? store.getState()
  // Once the server's text is on the page, no fallback may take its place.
  let hasHydrated = false
  return {
    switcher,
    subscribe,
    updatePreference,
    getLang: () => switcher.getLang() ?? selectors.availableLang(store.getState()),
    getServerLang: () => selectors.availableLang(served),
    getStatus: () => selectors.status(store.getState()),
    // The server and the browser load at different times, and must still agree at hydration.
    getServerStatus: () => (selectors.loadedLang(served) ? READY : selectors.status(served)),
    getMap: () => selectors.languages.languageMap,
    getAwaited: () => (switcher.getLang() || hasHydrated ? null : store.getState()),
    getServerAwaited() {
      hasHydrated = !!selectors.loadedLang(served)
      return hasHydrated ? null : served
    },
  }
}

/** Suspends until there is a first text. Gives true if the state's language has failed, and the default stands in. */
function awaitFirstLanguage({ selectors }: Switcher, state: LangState): boolean {
  const { languages } = selectors
  const chain = languages.chain(state.preferences)
  const failure = recentFailure(languages.missing(chain))
  if (!failure) {
    suspend(languages, chain)
    return false
  }
  if (selectors.availableLang(state)) return true

  const defaults = languages.chain([])
  if (recentFailure(languages.missing(defaults))) throw failure.error
  // However long the default takes, the render that follows must meet the same failure and not start again.
  const keepFailure = (): number => (failure.at = Date.now())
  throw languages.loadChain(defaults, []).then(keepFailure, keepFailure)
}

/** What both adapters' providers render. */
export function StoreProvider({
  switcher,
  watch,
  serverState,
  fallback,
  children,
  syncDocument,
}: StoreProviderProps & StoreProps): ReactElement {
  const value = useMemo(() => contextOf(switcher, serverState), [switcher, serverState])
  const awaited = useSyncExternalStore(value.subscribe, value.getAwaited, value.getServerAwaited)
  useEffect(() => switcher.connect(watch), [switcher, watch])

  const showsChildren = !awaited || (fallback === undefined && awaitFirstLanguage(switcher, awaited))
  return createElement(ContextProvider, { value, syncDocument }, showsChildren ? children : fallback)
}

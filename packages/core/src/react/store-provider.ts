'use client'

import {
  createElement,
  useEffect,
  useMemo,
  useSyncExternalStore,
  type ReactElement,
  type ReactNode,
} from 'react'
import { IntlError } from '../root/intl-error.js'
import type { LangState } from '../store/lang-state.js'
import { resume } from '../store/switch-language.js'
import { SourceProvider, type ProviderProps } from './source-provider.js'
import { storeSource, type ObservableHost } from './store-source.js'
import { suspend } from './suspend.js'

export interface StoreProviderProps extends ProviderProps {
  /** Shown until the first language is loaded. Without it, the provider suspends. */
  fallback?: ReactNode
}

/** Resumes the first state, and each one that is put in from outside, as redux-persist does. */
function resumeRestored(host: ObservableHost): () => void {
  let seen: LangState
  const check = (): void => {
    if (seen !== (seen = host.getState())) resume(host)
  }
  check()
  return host.subscribe(check)
}

function suspendForFirstLanguage({ model, getState }: ObservableHost, preferences: string[]): void {
  try {
    suspend(model.languages, model.languages.chain(preferences))
  } catch (thrown) {
    // The default language is better than an error page.
    if (!(thrown instanceof IntlError && model.availableLang(getState()))) throw thrown
  }
}

/** What both adapters' providers render. */
export function StoreProvider({
  host,
  fallback,
  children,
  syncDocument,
}: StoreProviderProps & { host: ObservableHost }): ReactElement {
  const source = useMemo(() => storeSource(host), [host])
  const awaited = useSyncExternalStore(...source.awaited)
  useEffect(() => resumeRestored(host), [host])

  const showsFallback = awaited && fallback !== undefined
  if (awaited && !showsFallback) suspendForFirstLanguage(host, awaited)
  return createElement(SourceProvider, { source, syncDocument }, showsFallback ? fallback : children)
}

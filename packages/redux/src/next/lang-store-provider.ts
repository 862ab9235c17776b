'use client'

import { IntlError, type Messages } from '@intl-state/core'
import { suspend } from '@intl-state/core/internal/react'
import { applied, lastChoice, type Switcher } from '@intl-state/core/internal/store'
import type { Store } from '@reduxjs/toolkit'
import {
  createElement,
  useLayoutEffect,
  useReducer,
  useState,
  type ReactElement,
  type ReactNode,
} from 'react'
import { Provider } from 'react-redux'
import { LangProvider } from '../lang-provider.js'
import type { LangSlice } from '../lang-slice.js'
import { storesOf, type Stores } from '../stores.js'

/** React 18 warns of a layout effect on the server. */
const useEffectBeforePaint = typeof document === 'undefined' ? () => {} : useLayoutEffect

/**
 * Makes a store that is in the language from its start. A server's render must dispatch nothing, because Redux
 * Toolkit's development checks read the clock at each action, and Cache Components report that as an error.
 */
function storeIn(code: string | undefined, stores: Stores, makeStore: () => Store): Store {
  stores.firstState = code ? applied(stores.selectors.initialState(), [code]) : undefined
  try {
    return makeStore()
  } finally {
    stores.firstState = undefined
  }
}

/** The browser's store is kept by the slice, because the App Router remounts the `[lang]` layout for each language. */
function storeFor(slice: object, makeStore: () => Store, code: string | undefined): Store {
  const stores = storesOf(slice)
  if (stores.kept) return stores.kept
  const store = storeIn(code, stores, makeStore)
  const switcher = stores.switcherOf(store)
  // The app may have given its store a preloaded state in another language.
  if (code && `${lastChoice(switcher.store.getState())}` !== code) switcher.store.applied([code])
  // `useScope` would dispatch to note its namespace in a snapshot, and Next sends no snapshot to the browser.
  if (typeof document === 'undefined') switcher.record = () => {}
  else stores.kept = store
  return store
}

/** Keeps a navigation on the old page, so that the server's text and the client's change together. */
function suspendFor({ selectors: { languages }, inUse }: Switcher, code: string): void {
  try {
    suspend(languages, languages.chain(code), inUse())
  } catch (thrown) {
    // The switch that follows tries again, and puts a failure in the status.
    if (!(thrown instanceof IntlError)) throw thrown
  }
}

/**
 * The Redux `Provider` and `LangProvider` for Next.js, in either router. The server makes a store for each
 * request. The browser makes one and keeps it, and its language follows `code`, the URL's.
 *
 * @example
 * <LangStoreProvider slice={langSlice} makeStore={makeStore} code="fr"><App /></LangStoreProvider>
 */
export function LangStoreProvider<T extends Messages, Code extends string, Key extends string, Root>({
  slice,
  makeStore,
  code,
  children,
}: {
  slice: LangSlice<T, Code, Key, Root>
  makeStore: () => Store
  /** Without it, as on an error page, the store's language stays. */
  code: string | undefined
  children?: ReactNode
}): ReactElement {
  const [store] = useState(() => storeFor(slice, makeStore, code))
  const switcher = storesOf(slice).switcherOf(store)
  const [, renderAgain] = useReducer((count: number) => count + 1, 0)

  useEffectBeforePaint(() => {
    if (!code || `${lastChoice(switcher.store.getState())}` === code) return
    void switcher.updatePreference(code)
    // Components that have just mounted subscribe after the paint, unless a render is due before it.
    renderAgain()
  }, [switcher, code])

  if (code) suspendFor(switcher, code)
  return createElement(Provider, {
    store,
    children: createElement(LangProvider<T, Code, Key, Root>, { slice }, children),
  })
}

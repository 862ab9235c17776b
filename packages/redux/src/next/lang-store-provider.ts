'use client'

import { IntlError, type Messages } from '@intl-state/core'
import { suspend } from '@intl-state/core/internal/react'
import type { LangHost } from '@intl-state/core/internal/store'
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
import { hostFactories, type LangSlice } from '../lang-slice.js'

/** By slice. Outside React, because the App Router remounts the `[lang]` layout for each language. */
const browserStores = new WeakMap<object, Store>()

/** React 18 warns of a layout effect on the server. */
const useEffectBeforePaint = typeof document === 'undefined' ? () => {} : useLayoutEffect

function hostOf(slice: object, store: Store): LangHost {
  const factory = hostFactories.get(slice)
  if (!factory)
    throw new TypeError('<LangStoreProvider> needs what createLangSlice() returned as its `slice`.')
  return factory(store.dispatch, store.getState)
}

function storeFor(slice: object, makeStore: () => Store, code: string | undefined): Store {
  let store = browserStores.get(slice)
  if (store) return store
  store = makeStore()
  if (code) hostOf(slice, store).apply('applied', [code])
  if (typeof document !== 'undefined') browserStores.set(slice, store)
  return store
}

/** Keeps a navigation on the old page, so that the server's text and the client's change together. */
function suspendFor({ model: { languages }, getState }: LangHost, code: string): void {
  try {
    suspend(languages, languages.chain(code), [...(getState().namespaces ?? []), ...languages.mounted])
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
export function LangStoreProvider<T extends Messages, Code extends string, Key extends string>({
  slice,
  makeStore,
  code,
  children,
}: {
  slice: LangSlice<T, Code, Key>
  makeStore: () => Store
  /** Without it, as on an error page, the store's language stays. */
  code: string | undefined
  children?: ReactNode
}): ReactElement {
  const [store] = useState(() => storeFor(slice, makeStore, code))
  const [, renderAgain] = useReducer((count: number) => count + 1, 0)

  useEffectBeforePaint(() => {
    const { preferences, pending } = hostOf(slice, store).getState()
    if (!code || `${pending ?? preferences}` === code) return
    void slice.updatePreference(code)(store.dispatch, store.getState)
    // Components that have just mounted subscribe after the paint, unless a render is due before it.
    renderAgain()
  }, [slice, store, code])

  if (code) suspendFor(hostOf(slice, store), code)
  return createElement(Provider, {
    store,
    children: createElement(LangProvider<T, Code, Key>, { slice }, children),
  })
}

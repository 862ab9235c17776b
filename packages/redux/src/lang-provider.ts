'use client'

import type { Messages } from '@intl-state/core'
import { StoreProvider, type ObservableHost, type StoreProviderProps } from '@intl-state/core/internal/react'
import { createElement, useContext, useMemo, type ReactElement } from 'react'
import { ReactReduxContext, useStore } from 'react-redux'
import { hostFactories, type LangSlice } from './lang-slice.js'

/**
 * Gives the hooks the language of the nearest Redux store.
 *
 * @example
 * <Provider store={store}>
 *   <LangProvider slice={langSlice} fallback={<Spinner />}><App /></LangProvider>
 * </Provider>
 */
export function LangProvider<T extends Messages, Code extends string, Key extends string>({
  slice,
  ...props
}: StoreProviderProps & { slice: LangSlice<T, Code, Key> }): ReactElement {
  const store = useStore()
  const serverRoot = useContext(ReactReduxContext)?.getServerState?.()
  const host = useMemo((): ObservableHost => {
    const hostOf = hostFactories.get(slice)
    if (!hostOf) throw new TypeError('<LangProvider> needs what createLangSlice() returned as its `slice`.')
    return {
      ...hostOf(store.dispatch, store.getState),
      subscribe: store.subscribe,
      serverState: serverRoot?.[slice.reducerPath],
    }
  }, [slice, store, serverRoot])
  return createElement(StoreProvider, { ...props, host })
}

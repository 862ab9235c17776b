'use client'

import type { Messages } from '@intl-state/core'
import { StoreProvider, type StoreProviderProps } from '@intl-state/core/internal/react'
import { createElement, useContext, type ReactElement } from 'react'
import { ReactReduxContext, useStore } from 'react-redux'
import type { LangSlice } from './lang-slice.js'
import { storesOf } from './stores.js'

/**
 * Gives the hooks the language of the nearest Redux store.
 *
 * @example
 * <Provider store={store}>
 *   <LangProvider slice={langSlice} fallback={<Spinner />}><App /></LangProvider>
 * </Provider>
 */
export function LangProvider<T extends Messages, Code extends string, Key extends string, Root>({
  slice,
  ...props
}: StoreProviderProps & { slice: LangSlice<T, Code, Key, Root> }): ReactElement {
  const store = useStore()
  const serverRoot = useContext(ReactReduxContext)?.getServerState?.()
  const stores = storesOf(slice)
  return createElement(StoreProvider, {
    ...props,
    switcher: stores.switcherOf(store),
    watch: store.subscribe,
    serverState: serverRoot && stores.selectState(serverRoot),
  })
}

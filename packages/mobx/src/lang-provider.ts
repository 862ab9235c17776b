'use client'

import type { Messages } from '@intl-state/core'
import { StoreProvider, type StoreProviderProps } from '@intl-state/core/internal/react'
import { createElement, type ReactElement } from 'react'
import type { LangStore } from './lang-store.js'
import { hosts } from './observable-host.js'

/**
 * Gives the hooks a store's language. Components that use them need no `observer`.
 *
 * @example
 * <LangProvider store={store} fallback={<Spinner />}><App /></LangProvider>
 */
export function LangProvider<T extends Messages, Code extends string>({
  store,
  ...props
}: StoreProviderProps & { store: LangStore<T, Code> }): ReactElement {
  const host = hosts.get(store)
  if (!host) throw new TypeError('<LangProvider> needs a LangStore as its `store`.')
  return createElement(StoreProvider, { ...props, host })
}

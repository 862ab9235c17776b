'use client'

import type { Messages } from '@intl-state/core'
import { StoreProvider, type StoreProviderProps } from '@intl-state/core/internal/react'
import { SWITCHER, type Switcher } from '@intl-state/core/internal/store'
import { reaction } from 'mobx'
import { createElement, useCallback, type ReactElement } from 'react'
import type { LangStore } from './lang-store.js'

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
  // Inside an action a reaction first runs at its end, and must then tell of what changed meanwhile.
  const watch = useCallback<Switcher['subscribe']>(
    (listener) => reaction(() => store.state, listener, { fireImmediately: true }),
    [store],
  )
  const switcher = store?.[SWITCHER]
  if (!switcher) throw new TypeError('<LangProvider> needs a LangStore as its `store`.')
  return createElement(StoreProvider, { ...props, switcher, watch })
}

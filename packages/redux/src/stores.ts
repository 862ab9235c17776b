import type { LangState } from '@intl-state/core'
import { SWITCHER, type Selectors, type Switcher } from '@intl-state/core/internal/store'
import type { Dispatch, Store } from '@reduxjs/toolkit'

/** What a slice knows of the stores that it is mounted in. It is no part of the slice's public surface. */
export interface Stores {
  selectors: Selectors
  selectState(root: unknown): LangState
  /** Gives a store's switcher, and makes it the first time. */
  switcherOf(store: { dispatch: Dispatch; getState(): unknown }): Switcher
  /** Set while Next's provider makes a store, which then starts with this state. */
  firstState?: LangState
  /** The switcher of the store that is rendered in this page. currentLang() reads its text. A server has none. */
  onPage?: Switcher
  /** Under Next.js, the store that the browser keeps from page to page. */
  kept?: Store
}

export function storesOf(slice: object): Stores {
  const stores = (slice as { [SWITCHER]?: Stores } | undefined)?.[SWITCHER]
  if (!stores) throw new TypeError('`slice` must be what createLangSlice() returned.')
  return stores
}

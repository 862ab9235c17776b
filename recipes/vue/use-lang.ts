import type { Intl, Messages } from '@intl-state/core'
import type { LangStore } from '@intl-state/mobx/store'
import { onScopeDispose, shallowRef, type ShallowRef } from 'vue'

export function useLang<T extends Messages>(store: LangStore<T>): ShallowRef<Intl<T>> {
  const lang = shallowRef(store.lang) as ShallowRef<Intl<T>>
  onScopeDispose(store.subscribe((next) => (lang.value = next)))
  return lang
}

import { DestroyRef, inject, InjectionToken, signal, type Signal } from '@angular/core'
import type { Intl } from '@intl-state/core'
import type { LangStore } from '@intl-state/mobx/store'
import type { messages as en } from '../locale/en.js'

export const LANG_STORE = new InjectionToken<LangStore<typeof en>>('LangStore')

export function injectLang(): Signal<Intl<typeof en>> {
  const store = inject(LANG_STORE)
  const lang = signal(store.lang)
  inject(DestroyRef).onDestroy(store.subscribe((next) => lang.set(next)))
  return lang
}

import type { MessageRef } from '@intl-state/core'
import type { LangStore } from '@intl-state/mobx'
import type { Code, Messages } from 'example-content/languages'
import { makeAutoObservable } from 'mobx'

/** The app's own state, with the language store as one of its parts. */
export class RootStore {
  toast: MessageRef | null = null

  constructor(readonly langStore: LangStore<Messages, Code>) {
    makeAutoObservable(this, { langStore: false }, { autoBind: true })
  }

  setToast(toast: MessageRef | null): void {
    this.toast = toast
  }
}

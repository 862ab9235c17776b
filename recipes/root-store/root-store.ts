import { translate, type MessageRef, type Preferences } from '@intl-state/core'
import { LangStore } from '@intl-state/mobx'
import { makeAutoObservable } from 'mobx'
import { languages } from '../languages.js'

export class RootStore {
  readonly langStore
  readonly toasts = new ToastStore(this)

  constructor(preferences?: Preferences) {
    this.langStore = new LangStore({ languages, preferences })
  }
}

class ToastStore {
  readonly root: RootStore
  queue: MessageRef[] = []

  constructor(root: RootStore) {
    this.root = root
    makeAutoObservable(this, { root: false })
  }

  show(toast: MessageRef): void {
    this.queue.push(toast)
  }

  get texts(): string[] {
    return this.queue.map((toast) => translate(this.root.langStore.lang, toast))
  }
}

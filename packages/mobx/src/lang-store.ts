import type { Intl, LangSnapshot, LangState, LangStatus, Messages, Preferences } from '@intl-state/core'
import {
  applied,
  createSelectors,
  createSwitcher,
  failed,
  formatsChanged,
  namespacesUsed,
  present,
  requested,
  snapshotOf,
  SWITCHER,
  validFormats,
  type AnyIntl,
  type Formats,
  type LangOptions,
  type Switcher,
} from '@intl-state/core/internal/store'
import type { LanguageLoader } from '@intl-state/core/loader'
import { action, computed, extendObservable, reaction, type IComputedValue } from 'mobx'
import { catalogsAtom } from './catalogs-atom.js'

/**
 * The chosen language as observable state. A server makes one for each request.
 *
 * @example
 * const store = new LangStore({ languages, preferences: ['fr-CA'] })
 * autorun(() => console.log(store.lang.welcome()))
 * await store.updatePreference('eo')
 */
export class LangStore<T extends Messages = Messages, Code extends string = string> {
  /** The loader, to load a language ahead or replace one. A plain map is wrapped in one. */
  readonly languages: LanguageLoader<T, Code>

  /** All that the store holds, as plain JSON. Each of its actions replaces it whole. */
  declare readonly state: LangState

  /** The same, for the hooks, whose reads no `observer` around them may track. */
  #state: LangState
  readonly #switcher: Switcher
  // Computed, so that a reaction which reads the text sleeps through changes of status, and the reverse.
  readonly #lang: IComputedValue<AnyIntl | undefined>
  readonly #status: IComputedValue<LangStatus>

  constructor(options: LangOptions<T, Code>) {
    const selectors = createSelectors(options as LangOptions, {
      change: this.updatePreference,
      awaitCatalog: () => catalogs.reportObserved(),
    })
    const catalogs = catalogsAtom(selectors.languages)
    const select = <Value>(selector: (state: LangState) => Value): IComputedValue<Value> =>
      computed(() => {
        catalogs.reportObserved()
        return selector(this.state)
      })

    this.languages = selectors.languages as LanguageLoader as LanguageLoader<T, Code>
    this.#state = selectors.initialState()
    // `makeObservable` would redefine a field, which makes V8 turn the store into a hash table.
    extendObservable(this, { state: this.#state }, undefined, { deep: false, name: 'LangStore' })
    this.#lang = select(selectors.availableLang)
    this.#status = select(selectors.status)
    this.#switcher = createSwitcher(
      selectors,
      {
        getState: () => this.#state,
        requested: this.#action('requested', requested),
        applied: this.#action('applied', applied),
        failed: this.#action('failed', failed),
        namespacesUsed: this.#action('namespacesUsed', namespacesUsed),
      },
      options as LangOptions,
    )
    if (this.#state.status === 'loading') this.#switcher.resume()
  }

  /** The messages. Until the first language is loaded, the default's if they are here; else it throws. */
  get lang(): Intl<T, Code> {
    return present(this.#lang.get()) as Intl<T, Code>
  }

  get status(): LangStatus['status'] {
    return this.#status.get().status
  }

  /** The code that is loading, or that failed. */
  get pendingLanguage(): LangStatus['pendingLanguage'] {
    return this.#status.get().pendingLanguage
  }

  get error(): LangStatus['error'] {
    return this.#status.get().error
  }

  /** Whether a catalog is from another build than the page, which a reload would mend. */
  get outdated(): boolean {
    return !!this.#status.get().outdated
  }

  /** The JSON for a server-rendered page. Take it after the render, so that it has the namespaces used. */
  get snapshot(): LangSnapshot {
    return snapshotOf(this.state)
  }

  /** Switches language, loading it first if need be. Resolves to whether the choice was applied. */
  readonly updatePreference = (preferences: Preferences): Promise<boolean> =>
    this.#switcher.updatePreference(preferences)

  /**
   * Changes the time zone or the region.
   *
   * @example
   * store.updateFormats({ timeZone: 'Asia/Tokyo' })
   */
  readonly updateFormats = (formats: Formats): void =>
    this.#action(
      'formatsChanged',
      formatsChanged,
    )(validFormats(this.#switcher.selectors.languages.languageMap, formats))

  /**
   * Waits for the language in force, and loads these namespaces ahead. Rejects with `LOAD_FAILED`.
   *
   * @example
   * await store.load('settings')
   */
  readonly load = (...namespaces: (keyof T & string)[]): Promise<void> => this.#switcher.load(namespaces)

  /**
   * Calls `listener` with the messages, at once if there are any and then on each change. This is Svelte's
   * store contract. Returns what stops it.
   *
   * @example
   * const stop = store.subscribe((lang) => (document.title = lang.welcome()))
   */
  readonly subscribe = (listener: (lang: Intl<T, Code>) => void): (() => void) => {
    let last: unknown
    const emit = (lang: unknown): void => {
      if (lang && lang !== last) listener((last = lang) as Intl<T, Code>)
    }
    // Inside an action, a reaction's first run would wait for the action's end.
    emit(this.#switcher.selectors.availableLang(this.#state))
    return reaction(() => this.#lang.get(), emit, { fireImmediately: true })
  }

  get [SWITCHER](): Switcher {
    return this.#switcher
  }

  #action<Payload>(
    name: string,
    next: (state: LangState, payload: Payload) => LangState,
  ): (payload: Payload) => void {
    const write = (payload: Payload): void => {
      this.#state = next(this.#state, payload)
      Object.assign(this, { state: this.#state })
    }
    // Made when it runs. V8 keeps an action until a full garbage collection, and with it a request's store.
    return (payload) => action(`LangStore.${name}`, write)(payload)
  }
}

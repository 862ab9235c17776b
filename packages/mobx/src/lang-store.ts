import type { Intl, LangSnapshot, LangStatus, Messages, Preferences } from '@intl-state/core'
import {
  load,
  resume,
  snapshotOf,
  updatePreference,
  type Formats,
  type LangOptions,
} from '@intl-state/core/internal/store'
import type { LanguageLoader } from '@intl-state/core/loader'
import { computed, reaction, type IComputedValue } from 'mobx'
import { createHost, hosts, type MobxHost } from './observable-host.js'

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

  readonly #host: MobxHost
  // Computed, so that a reaction which reads the text sleeps through changes of status, and the reverse.
  readonly #lang: IComputedValue<unknown>
  readonly #status: IComputedValue<LangStatus>

  constructor(options: LangOptions<T, Code>) {
    const host = (this.#host = createHost(options as LangOptions))
    const { model } = host
    hosts.set(this, host)
    this.languages = model.languages as never
    this.#lang = computed(() => model.availableLang(host.observeState()))
    this.#status = computed(() => model.selectStatus(host.observeState()))
    resume(host)
  }

  /** The messages. Until the first language is loaded, the default's if they are here; else it throws. */
  get lang(): Intl<T, Code> {
    return (this.#lang.get() ?? this.#host.model.selectLang(this.#host.getState())) as Intl<T, Code>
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

  /** The JSON for a server-rendered page. Take it after the render, so that it has the namespaces used. */
  get snapshot(): LangSnapshot {
    return snapshotOf(this.#host.observeState())
  }

  /** Switches language, loading it first if need be. Resolves to whether the choice was applied. */
  readonly updatePreference = (preferences: Preferences): Promise<boolean> =>
    updatePreference(this.#host, preferences)

  /**
   * Changes the time zone or the region.
   *
   * @example
   * store.updateFormats({ timeZone: 'Asia/Tokyo' })
   */
  readonly updateFormats = (formats: Formats): void => this.#host.apply('formatsChanged', formats)

  /**
   * Waits for the language in force, and loads these namespaces ahead. Rejects with `LOAD_FAILED`.
   *
   * @example
   * await store.load('settings')
   */
  readonly load = (...namespaces: (keyof T & string)[]): Promise<void> => load(this.#host, namespaces)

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
    emit(this.#host.model.availableLang(this.#host.getState()))
    return reaction(() => this.#lang.get(), emit, { fireImmediately: true })
  }
}

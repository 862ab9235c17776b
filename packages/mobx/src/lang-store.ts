import type {
  Intl,
  LangError,
  LangSnapshot,
  LangState,
  LangStatus,
  Messages,
  Preferences,
} from '@intl-state/core'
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
  type Selectors,
  type Switcher,
} from '@intl-state/core/internal/store'
import type { LanguageLoader } from '@intl-state/core/loader'
import { action, computed, makeObservable, observable, reaction, untracked, type IAtom } from 'mobx'
import { catalogsAtom } from './catalogs-atom.js'

/** MobX 7 has no `observable.ref`. There `true` means the same, under the option `deep: false`. */
const observableRef = (observable as { ref?: typeof observable }).ref ?? true

type Hidden =
  'availableLang' | 'langStatus' | 'requested' | 'applied' | 'failed' | 'namespacesUsed' | 'formatsChanged'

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
  readonly state: LangState

  readonly #selectors: Selectors
  readonly #switcher: Switcher
  readonly #catalogs: IAtom

  constructor(options: LangOptions<T, Code>) {
    this.#selectors = createSelectors(options as LangOptions, this.updatePreference, () =>
      this.#catalogs.reportObserved(),
    )
    this.languages = this.#selectors.languages as LanguageLoader as LanguageLoader<T, Code>
    this.#catalogs = catalogsAtom(this.languages)
    this.state = this.#selectors.initialState()
    makeObservable<this, Hidden>(
      this,
      {
        state: observableRef,
        availableLang: computed,
        langStatus: computed,
        isLoaded: computed,
        requested: action('LangStore.requested'),
        applied: action('LangStore.applied'),
        failed: action('LangStore.failed'),
        namespacesUsed: action('LangStore.namespacesUsed'),
        formatsChanged: action('LangStore.formatsChanged'),
      },
      { deep: false, name: 'LangStore' },
    )

    const access = {
      // The hooks read through this. An `observer` around a hook must not render again for each change of status.
      getState: () => untracked(() => this.state),
      requested: (preferences: string[]) => this.requested(preferences),
      applied: (preferences: string[]) => this.applied(preferences),
      failed: (error: LangError) => this.failed(error),
      namespacesUsed: (namespaces: string[]) => this.namespacesUsed(namespaces),
    }
    this.#switcher = createSwitcher(this.#selectors, access, options as LangOptions)
    if (access.getState().status === 'loading') this.#switcher.resume()
  }

  /** The messages. Until the first language is loaded, the default's if they are here; else it throws. */
  get lang(): Intl<T, Code> {
    return present(this.availableLang) as Intl<T, Code>
  }

  /**
   * Whether `lang` can be read. It is false only while a store waits for its first text.
   *
   * @example
   * autorun(() => store.isLoaded && (document.title = store.lang.title()))
   */
  get isLoaded(): boolean {
    return !!this.availableLang
  }

  get status(): LangStatus['status'] {
    return this.langStatus.status
  }

  /** The code that is loading, or that failed. */
  get pendingLanguage(): LangStatus['pendingLanguage'] {
    return this.langStatus.pendingLanguage
  }

  get error(): LangStatus['error'] {
    return this.langStatus.error
  }

  /** Whether a catalog is from another build than the page, which a reload would mend. */
  get outdated(): boolean {
    return !!this.langStatus.outdated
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
    this.formatsChanged(validFormats(this.#selectors.languages.languageMap, formats))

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
    emit(untracked(() => this.availableLang))
    return reaction(() => this.availableLang, emit, { fireImmediately: true })
  }

  get [SWITCHER](): Switcher {
    return this.#switcher
  }

  // The text and the status are computed apart, so that a reaction to the text sleeps through a change of status.
  private get availableLang(): AnyIntl | undefined {
    this.#catalogs.reportObserved()
    return this.#selectors.availableLang(this.state)
  }

  private get langStatus(): LangStatus {
    this.#catalogs.reportObserved()
    return this.#selectors.status(this.state)
  }

  private requested(preferences: string[]): void {
    this.#replace(requested(this.state, preferences))
  }

  private applied(preferences: string[]): void {
    this.#replace(applied(this.state, preferences))
  }

  private failed(error: LangError): void {
    this.#replace(failed(this.state, error))
  }

  private namespacesUsed(namespaces: string[]): void {
    this.#replace(namespacesUsed(this.state, namespaces))
  }

  private formatsChanged(formats: Formats): void {
    this.#replace(formatsChanged(this.state, formats))
  }

  /** `state` is read-only to the app, and not to the store's own actions. */
  #replace(state: LangState): void {
    Object.assign(this, { state })
  }
}

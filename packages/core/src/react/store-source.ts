import type { AnyIntl } from '../root/intl.js'
import type { LangState } from '../store/lang-state.js'
import { READY } from '../store/lang-status.js'
import { recordNamespaces, updatePreference, type LangHost } from '../store/switch-language.js'
import type { External, LangSource } from './lang-source.js'
import { suspend } from './suspend.js'

export interface ObservableHost extends LangHost {
  subscribe(listener: () => void): () => void
  /** The state that the server rendered, if the adapter knows it some other way than by `snapshot`. */
  serverState?: LangState
}

export interface StoreSource extends LangSource {
  /** The preferences that the first render is waiting for, or `null` once there is text to show. */
  awaited: External<string[] | null>
}

/** One subscription to the store for any number of components, which hear only of changes to `get()`. */
function derive<T>(host: ObservableHost, get: () => T, getOnServer: () => T): External<T> {
  const listeners = new Set<() => void>()
  let stops: (() => void)[] = []
  let value: T
  const notify = (): void => {
    if (value !== (value = get())) for (const listener of [...listeners]) listener()
  }
  const subscribe = (listener: () => void): (() => void) => {
    if (!listeners.size) {
      value = get()
      stops = [host.subscribe(notify), host.model.languages.subscribe(notify)]
    }
    listeners.add(listener)
    return () => {
      listeners.delete(listener)
      if (!listeners.size) for (const stop of stops) stop()
    }
  }
  return [subscribe, get, getOnServer]
}

export function storeSource(host: ObservableHost): StoreSource {
  const { model, getState } = host
  const { languages } = model
  const serverState = model.serverState ?? host.serverState ?? getState()

  // Restored state may name a language that is still loading. What is on screen stays until it is here.
  let shown: AnyIntl | undefined
  const getLang = (): AnyIntl =>
    (shown = model.loadedLang(getState()) ?? shown ?? model.availableLang(getState()))!

  let hasText = false
  const getAwaited = (): string[] | null => {
    const state = getState()
    hasText ||= !!(state.status === 'error' ? model.availableLang(state) : model.loadedLang(state))
    return hasText ? null : state.preferences
  }
  const isServerLoaded = (): boolean => !!model.loadedLang(serverState)

  return {
    lang: derive(host, getLang, () => model.availableLang(serverState)!),
    // The server and the browser load at different times, and must still agree at hydration.
    status: derive(
      host,
      () => model.selectStatus(getState()),
      () => (isServerLoaded() ? READY : model.selectStatus(serverState)),
    ),
    awaited: derive(host, getAwaited, () => (isServerLoaded() ? null : serverState.preferences)),
    updatePreference: (preferences) => updatePreference(host, preferences),
    namespaces: {
      require: (lang, namespace) => suspend(languages, lang.$preferences, [namespace]),
      mount(namespace) {
        languages.mounted.push(namespace)
        return () => void languages.mounted.splice(languages.mounted.lastIndexOf(namespace), 1)
      },
      record: (namespace) => recordNamespaces(host, [namespace]),
    },
  }
}

import { createError } from '../root/error/create-error.js'
import type { IntlError } from '../root/error/intl-error.js'
import type { AnyIntl } from '../root/lang/intl.js'
import type { LangOptions } from './lang-options.js'
import { isSame, lastChoice, toList, type LangState } from './lang-state.js'
import { phaseOf } from './phase.js'
import type { Selectors } from './selectors.js'
import type { StateAccess, Switcher } from './switcher.js'

export function createSwitcher(selectors: Selectors, store: StateAccess, options: LangOptions): Switcher {
  const { languages } = selectors
  const { getState } = store
  const mounted: string[] = []
  const listeners = new Set<() => void>()
  /** The states that the store has moved on from. If one comes back, a developer is travelling through history. */
  const past = new WeakSet<LangState>()
  let underWay: { choice: string[]; result?: Promise<boolean> } | undefined
  let failure: { choice: string[]; inForce: string[]; error: IntlError } | undefined
  /** The app's `prepare` may set something for the whole page, so only the language that it did last is prepared. */
  let prepared: string | undefined
  let shown: AnyIntl | undefined

  const inForce = (): string[] => toList(getState().preferences)
  const inUse = (): string[] => [...toList(getState().namespaces), ...mounted]
  const notify = (): void => [...listeners].forEach((listener) => listener())

  /** A language can show once its catalogs are here and the app has prepared it. */
  function isReady(preferences: string[], namespaces: string[]): boolean {
    const chain = languages.chain(preferences)
    const isPrepared = !options.prepare || prepared === (chain[0] ?? 'default')
    return isPrepared && !languages.missing(chain, namespaces).length
  }

  /** Loads the catalogs, or prepares the language if they are here. Rejects with `LOAD_FAILED`. */
  async function advance(preferences: string[], namespaces: string[]): Promise<void> {
    const chain = languages.chain(preferences)
    if (languages.missing(chain, namespaces).length) return languages.loadChain(chain, namespaces)
    const [language = 'default'] = chain
    prepared = undefined
    try {
      await options.prepare?.(language)
    } catch (cause) {
      throw createError('LOAD_FAILED', { language, cause })
    }
    prepared = language
  }

  /** When the language in force has failed and the page has no text, the default language is better than none. */
  function loadDefault({ language }: IntlError): Promise<void> | undefined {
    if (selectors.availableLang(getState()) || language === languages.languageMap.default) return undefined
    return languages.loadChain(languages.chain([]), []).catch(() => {})
  }

  function apply(choice: string[], isExplicit: boolean): true {
    // A choice that differs from the language in force came from an action, so the visitor made it too.
    const saves = isExplicit || !isSame(choice, inForce())
    underWay = undefined
    if (getState().status === 'loading') {
      past.add(getState())
      if (!getState().pending) selectors.loaded.add(getState())
    }
    store.applied(choice)
    // A reaction to the new state may have chosen another language already.
    if (saves && isSame(choice, inForce())) options.save?.(choice)
    return true
  }

  function fail(choice: string[], error: IntlError): false {
    const { language = '', message } = error
    failure = { choice, inForce: inForce(), error }
    underWay = undefined
    store.failed({ code: 'LOAD_FAILED', language, message })
    // An app with no error handler learns of it from the status, unless the page has no text to say so in.
    const { errorHandler = selectors.availableLang(getState()) ? undefined : console.error } =
      languages.languageMap
    if (isSame(choice, inForce())) errorHandler?.(error)
    else void keepInForce()
    return false
  }

  /** Loads and prepares the language in force without changing the state, as after a switch that came to nothing. */
  async function keepInForce(): Promise<void> {
    try {
      while (!underWay && !isReady(inForce(), mounted)) await advance(inForce(), mounted)
    } catch (error) {
      await loadDefault(error as IntlError)
    }
    notify()
  }

  async function finish(attempt: { choice: string[] }, isExplicit: boolean): Promise<boolean> {
    const { choice } = attempt
    const isLast = (): boolean => underWay === attempt && isSame(lastChoice(getState()), choice)
    try {
      // A component that mounts meanwhile may add a namespace.
      while (isLast() && !isReady(choice, inUse())) await advance(choice, inUse())
    } catch (error) {
      // The status stays `loading` meanwhile, or the app would show its notice just before the default's text.
      const standIn = isLast() && isSame(choice, inForce()) && loadDefault(error as IntlError)
      if (standIn) await standIn
      if (isLast()) return fail(choice, error as IntlError)
    }
    if (isLast()) return apply(choice, isExplicit)

    // This attempt was overtaken. If the visitor made the same choice again, both end alike.
    if (underWay === attempt) underWay = undefined
    if (isSame(underWay?.choice, choice)) return underWay!.result!
    void keepInForce()
    return isSame(choice, inForce())
  }

  async function switchTo(choice: string[], isExplicit = false): Promise<boolean> {
    if (isReady(choice, inUse())) return apply(choice, isExplicit)
    const attempt: typeof underWay = (underWay = { choice })
    const isRequested = getState().status === 'loading' && isSame(lastChoice(getState()), choice)
    if (!isRequested) store.requested(choice)
    return (attempt.result = finish(attempt, isExplicit))
  }

  function resume(retries = false): Promise<boolean> | undefined {
    const canShow = isReady(inForce(), mounted)
    const isComplete = isReady(inForce(), inUse())
    switch (phaseOf(getState(), { loading: underWay?.choice, failure, canShow, isComplete })) {
      case 'settled':
        return undefined
      case 'underWay':
        return underWay!.result
      case 'requested':
        return switchTo(lastChoice(getState()))
      case 'unsettled':
        return switchTo(inForce())
      case 'failed':
        return retries ? switchTo(inForce()) : undefined
    }
  }

  function record(namespaces: string[]): void {
    const used = toList(getState().namespaces)
    if (namespaces.some((namespace) => !used.includes(namespace))) store.namespacesUsed(namespaces)
  }

  return {
    selectors,
    store,
    inUse,
    record,
    resume,
    mount(namespace) {
      mounted.push(namespace)
      return () => void mounted.splice(mounted.lastIndexOf(namespace), 1)
    },
    getLang() {
      const state = getState()
      const lang = selectors.loadedLang(state)
      if (lang && lang !== shown && isReady(inForce(), mounted)) shown = lang
      if (state.status === 'error') shown ??= selectors.availableLang(state)
      store.onPage?.()
      return shown
    },
    updatePreference(preferences) {
      void languages.renew()
      return switchTo(toList(preferences), true)
    },
    async load(namespaces) {
      record(namespaces)
      const preferences = inForce()
      const settling = resume(true)
      let error = await languages.load(preferences, ...inUse()).catch((error) => error)
      if ((await settling) === false && isSame(failure?.choice, preferences)) error ??= failure!.error
      // If another language has taken over meanwhile, the page no longer needs the one that failed.
      if (error && isSame(preferences, inForce())) throw error
    },
    connect(watch) {
      let last = getState()
      let isTravelling = false
      function onChange(): void {
        const state = getState()
        if (state === last) return
        past.add(last)
        last = state
        isTravelling = past.has(state)
        // An action would add to the history that the developer is looking at, and undo their step.
        if (isTravelling) void keepInForce()
        follow()
      }
      function follow(): void {
        if (!isTravelling) void resume()
        notify()
      }
      const stops = [languages.subscribe(follow), watch(onChange)]
      follow()
      return () => stops.forEach((stop) => stop())
    },
    subscribe(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
  }
}

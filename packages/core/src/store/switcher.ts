import type { Preferences } from '../root/match/fallback-chain.js'
import type { AnyIntl } from '../root/lang/intl.js'
import type { IntlError } from '../root/error/intl-error.js'
import type { LangOptions } from './lang-options.js'
import { isSame, lastChoice, toList, type LangError, type LangState } from './lang-state.js'
import { createReadiness } from './readiness.js'
import type { Selectors } from './selectors.js'

/** Names the member by which a provider reaches a store's switcher. It is no part of the public surface. */
export const SWITCHER: unique symbol = /* @__PURE__ */ Symbol()

/** How an adapter reads and writes the state that it keeps. */
export interface StateAccess {
  getState(): LangState
  requested(preferences: string[]): void
  applied(preferences: string[]): void
  failed(error: LangError): void
  namespacesUsed(namespaces: string[]): void
  /** Called when a browser reads the store's text, which a server's render never does. */
  onPage?(): void
}

/** Calls `listener` after each change of the state. Returns what stops it. */
export type Watch = (listener: () => void) => () => void

/**
 * Takes one store from the choice in its state to the text on its page. The state alone says what is wanted,
 * so it may come from anywhere at any moment, and a switch that was overtaken finds that out by reading it.
 */
export interface Switcher {
  selectors: Selectors
  store: StateAccess
  /** The namespaces that a switch must load: those in the state, and those of mounted components. */
  inUse(): string[]
  /** Counts a namespace as in use, until the returned function is called. */
  mount(namespace: string): () => void
  /** The text for the page: the old text until all of the new is here, and nothing before the first. */
  getLang(): AnyIntl | undefined
  /** Switches once the language is here. Resolves to whether it applied; a failure goes to the state. */
  updatePreference(preferences: Preferences): Promise<boolean>
  /** Notes namespaces as in use, so that snapshots carry them and switches load them. */
  record(namespaces: string[]): void
  /** Settles the state, and loads the language in force with these namespaces. Rejects if that fails. */
  load(namespaces: string[]): Promise<void>
  /** Starts what the state is waiting for, unless that is under way or has failed here. */
  resume(): unknown
  /** Resumes each state that comes, until the returned function is called. */
  connect(watch: Watch): () => void
  /** While connected, calls `listener` whenever the text or the status may have changed. */
  subscribe(listener: () => void): () => void
}

interface Attempt {
  choice: string[]
  result?: Promise<boolean>
}

export function createSwitcher(selectors: Selectors, store: StateAccess, options: LangOptions): Switcher {
  const { languages } = selectors
  const { getState } = store
  const { isReady, advance } = createReadiness(languages, options.prepare)
  const mounted: string[] = []
  const listeners = new Set<() => void>()
  const seen = new WeakSet<LangState>()
  let underWay: Attempt | undefined
  /** The last failure here. An error in any other state was restored. */
  let failure: { choice: string[]; inForce: string[]; error: IntlError } | undefined
  let shown: AnyIntl | undefined

  const inForce = (): string[] => toList(getState().preferences)
  const inUse = (): string[] => [...toList(getState().namespaces), ...mounted]
  const isLoading = (choice: string[]): boolean =>
    getState().status === 'loading' && isSame(lastChoice(getState()), choice)
  const notify = (): void => [...listeners].forEach((listener) => listener())

  function apply(choice: string[], isExplicit: boolean): true {
    // Only an action makes a choice differ from what is in force, so that one is the visitor's too.
    const saves = isExplicit || !isSame(choice, inForce())
    underWay = undefined
    store.applied(choice)
    // A reaction to that may have chosen again.
    if (saves && isSame(choice, inForce())) options.save?.(choice)
    return true
  }

  function fail(choice: string[], error: IntlError): void {
    const { language = '', message } = error
    failure = { choice, inForce: inForce(), error }
    underWay = undefined
    store.failed({ code: 'LOAD_FAILED', language, message })
    // With no handler the status is enough, unless the page has no text to show it in.
    const { errorHandler = selectors.availableLang(getState()) ? undefined : console.error } =
      languages.languageMap
    if (isSame(choice, inForce())) errorHandler?.(error)
  }

  async function finish(attempt: Attempt, isExplicit: boolean): Promise<boolean> {
    const { choice } = attempt
    const isLast = (): boolean => underWay === attempt && isSame(lastChoice(getState()), choice)
    try {
      // A component that mounts meanwhile may add a namespace.
      while (isLast() && !isReady(choice, inUse())) await advance(choice, inUse())
    } catch (error) {
      if (isLast()) {
        fail(choice, error as IntlError)
        if (!isSame(choice, inForce())) void keepInForce()
        return false
      }
    }
    if (isLast()) return apply(choice, isExplicit)
    if (underWay === attempt) underWay = undefined
    // The same choice, made again.
    if (isSame(underWay?.choice, choice)) return underWay!.result!
    void keepInForce()
    return isSame(choice, inForce())
  }

  /** After a switch that came to nothing, the language that stays may still be missing, or unprepared. */
  async function keepInForce(): Promise<void> {
    try {
      while (!underWay && !isReady(inForce(), mounted)) await advance(inForce(), mounted)
    } catch {
      // The status tells of the switch, and choosing again retries.
    }
    notify()
  }

  async function switchTo(choice: string[], isExplicit = false): Promise<boolean> {
    if (isReady(choice, inUse())) return apply(choice, isExplicit)
    const attempt: Attempt = (underWay = { choice })
    if (!isLoading(choice)) store.requested(choice)
    return (attempt.result = finish(attempt, isExplicit))
  }

  function resume(retries = false): Promise<boolean> | undefined {
    const [choice, current] = [lastChoice(getState()), inForce()]
    const { status } = getState()
    const canShow = isReady(current, mounted)
    if (status !== 'loading' && status !== 'error') return canShow ? undefined : switchTo(current)
    if (isSame(underWay?.choice, choice)) return underWay!.result
    if (status === 'loading') return switchTo(choice)
    const isRestored = !isSame([failure?.choice, failure?.inForce], [choice, current])
    // A failed choice stays failed until the visitor makes it again. The language in force may come late.
    const recovers = isSame(choice, current) ? retries || isReady(current, inUse()) : retries && !canShow
    return isRestored || recovers ? switchTo(current) : undefined
  }

  function record(namespaces: string[]): void {
    const used = toList(getState().namespaces)
    if (namespaces.some((namespace) => !used.includes(namespace))) store.namespacesUsed(namespaces)
  }

  const switcher: Switcher = {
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
      // The default language is better than none.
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
      // Once another language has taken over, this one is not needed.
      if (error && isSame(preferences, inForce())) throw error
    },
    connect(watch) {
      let last: LangState
      function follow(): void {
        last = getState()
        // A pending choice that comes a second time is a developer travelling back, and starts nothing.
        const isNew = !last.pending || !seen.has(last)
        seen.add(last)
        if (isNew) void resume()
        notify()
      }
      const stops = [languages.subscribe(follow), watch(() => getState() === last || follow())]
      follow()
      return () => stops.forEach((stop) => stop())
    },
    subscribe(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
  }
  languages.adopt?.(switcher)
  return switcher
}

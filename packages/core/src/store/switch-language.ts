import type { Preferences } from '../root/fallback-chain.js'
import type { IntlError } from '../root/intl-error.js'
import { toList, type LangModel } from './lang-model.js'
import type { LangState, Payload, Transition } from './lang-state.js'

/** An adapter's store, as the shared logic sees it. */
export interface LangHost {
  model: LangModel
  getState(): LangState
  apply<T extends Transition>(transition: T, payload: Payload<T>): void
}

/** The `pending` lists made here. Any other was restored from storage, and nothing is loading it. */
const requested = new WeakSet<string[]>()

function isSame(a: string[] | null | undefined, b: string[]): boolean {
  return JSON.stringify(a) === JSON.stringify(b)
}

/** The state's `pending` names the last choice, so an overtaken load finds that it has nothing to say. */
async function switchTo(
  host: LangHost,
  preferences: string[],
  onApplied?: LangModel['save'],
): Promise<boolean> {
  const { languages } = host.model
  const chain = languages.chain(preferences)
  const inUse = (): string[] => [...(host.getState().namespaces ?? []), ...languages.mounted]
  const isLastChoice = (): boolean => isSame(host.getState().pending, preferences)

  if (languages.missing(chain, inUse()).length) {
    requested.add(preferences)
    host.apply('requested', preferences)
    try {
      // A component that mounts meanwhile may add a namespace.
      while (isLastChoice() && languages.missing(chain, inUse()).length)
        await languages.loadChain(chain, inUse())
    } catch (error) {
      const { language = '', message } = error as IntlError
      if (isLastChoice()) host.apply('failed', { code: 'LOAD_FAILED', language, message })
      return false
    }
    if (!isLastChoice()) {
      // The same choice, made twice, was applied by its first call.
      const isInForce = isSame(host.getState().preferences, preferences)
      if (isInForce) onApplied?.(preferences)
      return isInForce
    }
  }
  host.apply('applied', preferences)
  // A reaction to that may have chosen again.
  if (isSame(host.getState().preferences, preferences)) onApplied?.(preferences)
  return true
}

/** Switches once the language is here. Resolves to whether it applied; a failure goes to the state. */
export function updatePreference(host: LangHost, preferences: Preferences): Promise<boolean> {
  return switchTo(host, toList(preferences), host.model.save)
}

/** Notes namespaces as in use, so that snapshots carry them and switches load them. */
export function recordNamespaces(host: LangHost, namespaces: string[]): void {
  const used = host.getState().namespaces ?? []
  if (namespaces.some((namespace) => !used.includes(namespace))) host.apply('namespacesUsed', namespaces)
}

/** Loads the language in force with these namespaces, and settles a restored status. Rejects if it fails. */
export async function load(host: LangHost, namespaces: string[]): Promise<void> {
  recordNamespaces(host, namespaces)
  const { model } = host
  const state = host.getState()
  const isUnsettled = !model.loadedLang(state) || isSame(state.pending, state.preferences)
  const choice =
    state.status === 'loading' ? (state.pending ?? state.preferences) : isUnsettled && state.preferences
  const switching = choice && switchTo(host, toList(choice))
  try {
    await model.languages.load(state.preferences, ...(state.namespaces ?? []))
  } catch (error) {
    await switching
    // Once another language has taken over, this one is not needed.
    if (isSame(host.getState().preferences, state.preferences)) throw error
  }
  await switching
}

/** Starts whatever a new or restored state is waiting for. The status tells of a failure. */
export function resume(host: LangHost): void {
  const state = host.getState()
  const isUnderWay = state.pending && requested.has(state.pending)
  if (!isUnderWay && (state.status === 'loading' || !host.model.loadedLang(state))) {
    load(host, []).catch(() => {})
  }
}

import {
  createLangModel,
  transitions,
  updatePreference,
  type LangHost,
  type LangOptions,
  type LangState,
} from '@intl-state/core/internal/store'
import { action, createAtom, reaction } from 'mobx'

/** The state, kept where MobX can see it. */
export interface MobxHost extends LangHost {
  /** The state, tracked by the running reaction. `getState` is not, or hooks would re-render an `observer`. */
  observeState(): LangState
  subscribe(listener: () => void): () => void
}

/** Lets the provider reach a store's host without making it part of the store's surface. */
export const hosts = new WeakMap<object, MobxHost>()

export function createHost(options: LangOptions): MobxHost {
  const model = createLangModel(options, (preferences) => updatePreference(host, preferences))
  let state = model.initialState()

  // The loader is heard only while something observes, so that a shared one holds on to no request's store.
  let unsubscribe: (() => void) | undefined
  const atom = createAtom(
    'LangStore.state',
    () =>
      (unsubscribe = model.languages.subscribe(
        action('LangStore.catalogArrived', () => atom.reportChanged()),
      )),
    () => unsubscribe?.(),
  )

  const host: MobxHost = {
    model,
    getState: () => state,
    observeState: () => (atom.reportObserved(), state),
    apply: action('LangStore.apply', (transition, payload) => {
      state = transitions[transition](state, payload as never)
      atom.reportChanged()
    }),
    subscribe: (listener) => reaction(host.observeState, () => listener()),
  }
  return host
}

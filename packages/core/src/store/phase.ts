import { isSame, lastChoice, toList, type LangState } from './lang-state.js'

/**
 * Where a store's switch stands. The state alone cannot say, because it may have been restored from another visit.
 *
 * - `settled`: the language in force can show, and no choice is waiting. A failed choice may be in the state.
 * - `underWay`: the switcher is loading the state's choice.
 * - `requested`: the state has a choice that nothing is loading yet, as after a plain action or a first state.
 * - `unsettled`: the state must settle on the language in force. It was restored, or that language came late.
 * - `failed`: the language in force cannot show, and the last try to load a language failed.
 */
export type Phase = 'settled' | 'underWay' | 'requested' | 'unsettled' | 'failed'

/** What a switcher knows that the state does not. */
interface Knowledge {
  /** The choice that the switcher is loading. */
  loading: string[] | undefined
  /** The last choice that failed in this switcher, and the preferences that were in force then. */
  failure: { choice: string[]; inForce: string[] } | undefined
  /** Whether all that the page needs of the language in force is here. */
  canShow: boolean
  /** Whether the namespaces that the state lists are here too. */
  isComplete: boolean
}

export function phaseOf(state: LangState, { loading, failure, canShow, isComplete }: Knowledge): Phase {
  const choice = lastChoice(state)
  const inForce = toList(state.preferences)
  if (state.status !== 'loading' && state.status !== 'error') return canShow ? 'settled' : 'unsettled'
  if (isSame(loading, choice)) return 'underWay'
  if (state.status === 'loading') return 'requested'

  const failedHere = isSame(failure?.choice, choice) && isSame(failure?.inForce, inForce)
  if (!failedHere) return 'unsettled'
  if (isSame(choice, inForce)) return isComplete ? 'unsettled' : 'failed'
  // Another language that failed stays failed until the visitor chooses it again, even if it arrives late.
  return canShow ? 'settled' : 'failed'
}

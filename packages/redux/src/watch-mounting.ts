import type { LangState } from '@intl-state/core'
import type { Reducer } from '@reduxjs/toolkit'

/** Deep enough for a root reducer's nesting, without walking through all of an app's data. */
const MAX_DEPTH = 4

/**
 * Tells a reducer that is mounted in the wrong place, or nowhere, from one that `combineSlices` has just
 * injected. Neither has a state where it is looked for, but the second gets one with the next action.
 */
export function watchMounting(reducer: Reducer<LangState>): {
  reducer: Reducer<LangState>
  isMisplaced(root: unknown): boolean
} {
  const made = new WeakSet<object>()
  let hasRun = false
  const holds = (value: unknown, depth: number): boolean =>
    typeof value === 'object' &&
    !!value &&
    (made.has(value) || (depth < MAX_DEPTH && Object.values(value).some((child) => holds(child, depth + 1))))

  return {
    reducer(state, action) {
      const next = reducer(state, action)
      hasRun = true
      if (next) made.add(next)
      return next
    },
    isMisplaced: (root) => !hasRun || holds(root, 0),
  }
}

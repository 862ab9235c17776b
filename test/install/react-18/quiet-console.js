import { afterEach, beforeEach, expect, vi } from 'vitest'

/** React 18 logs each error that a boundary catches, whatever the root's options. */
const isCaughtError = (text) => /^The above error occurred in the <Settings>/.test(text)

/** React Redux takes jsdom for a browser, so its own `Provider` has a layout effect in a server render. */
const isReactRedux = (text, stack) =>
  /useLayoutEffect does nothing/.test(text) && /^\s*at Provider\b/.test(stack)

/** Stands in for the contract's, to let pass the two things that React 18 says of correct code. */
export function expectQuietConsole() {
  beforeEach(() => {
    for (const level of ['error', 'warn']) vi.spyOn(console, level).mockImplementation(() => {})
  })
  afterEach(() => {
    const said = [...console.error.mock.calls, ...console.warn.mock.calls]
    vi.restoreAllMocks()
    expect(said.filter((call) => !isCaughtError(...call) && !isReactRedux(...call))).toEqual([])
  })
}

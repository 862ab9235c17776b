import { afterEach, beforeEach, expect, vi } from 'vitest'
import { isSlowCheck } from '../support/complaints.js'

/** Fails any test in which React, MobX or Redux complains. */
export function expectQuietConsole() {
  beforeEach(() => {
    for (const level of ['error', 'warn']) vi.spyOn(console, level).mockImplementation(() => {})
  })
  afterEach(() => {
    const said = [...console.error.mock.calls, ...console.warn.mock.calls]
    vi.restoreAllMocks()
    expect(said.filter(([text]) => !isSlowCheck(text))).toEqual([])
  })
}

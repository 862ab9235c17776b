import { expect, test } from 'vitest'
import { check } from '../types/check.js'

const range = (length) => Array.from({ length }, (_, at) => at)

/** Groups of 100 keys, or the same paths as dotted keys. A fifth of the messages take values. */
function catalog(size, shape) {
  const message = (at) => (at % 5 ? 'string' : `(values: { n${at}: number }) => string`)
  const members = (prefix) => range(100).map((at) => `'${prefix}k${at}': ${message(at)}`)
  const groups = range(size / 100).map((at) =>
    shape === 'nested' ? `g${at}: { ${members('')} }` : members(`g${at}.`),
  )
  return `
    import * as core from '@intl-state/core'
    type Catalog = { $: string, title: string, ${groups} }`
}

const REGISTER = `
  declare module '@intl-state/core' { interface Register { messages: Catalog } }
  declare const lang: core.Intl`

/** How much more the compiler does for this code with 20,000 keys than with 100. */
function growthOf(code) {
  const [few, many] = [100, 20_000].map((size) => check(`${catalog(size, 'nested')}; ${code}`))
  expect([...few.errors, ...many.errors]).toEqual([])
  return many.work - few.work
}

test('only code that names MessageKey or MessageRef pays for listing the keys', { timeout: 300_000 }, () => {
  const ofAnyCatalog = growthOf('const messages: core.Messages = {} as Catalog')
  expect(growthOf(`${REGISTER}; lang.title()`)).toBe(ofAnyCatalog)
  expect(growthOf(`${REGISTER}; core.translate(lang, 'g0.k1')`) - ofAnyCatalog).toBeLessThan(1000)
  expect(growthOf(`${REGISTER}; const key: core.MessageKey = 'title'`) - ofAnyCatalog).toBeGreaterThan(20_000)
})

test.each(['nested', 'dotted'])(
  '20,000 %s keys check, in a Redux slice too',
  { timeout: 300_000 },
  (shape) => {
    const { errors, work } = check(`${catalog(20_000, shape)}${REGISTER}
    import { createSlice, type PayloadAction } from '@reduxjs/toolkit'
    declare const key: core.MessageKey
    declare const name: string

    const toasts = createSlice({
      name: 'toasts',
      initialState: [] as core.MessageRef[],
      reducers: { shown(state, action: PayloadAction<core.MessageRef>) { state.push(action.payload) } },
    })
    toasts.getInitialState().map((toast) => core.translate(lang, toast))
    core.translate(lang, key)
    core.translate(lang, name)
    core.translate(lang, \`g7.\${name}\`)
    ${range(200).map((at) => `core.translate(lang, 'g${at}.k5', { n5: 1 })`)}
    ${range(200).map((at) => `toasts.actions.shown({ key: 'g${at}.k5', values: { n5: 1 } })`)}
    // @ts-expect-error
    toasts.actions.shown({ key: 'g199.k95', values: { n5: 1 } })
    // @ts-expect-error
    core.translate(lang, 'g199.k100')`)
    expect(errors).toEqual([])
    // The compiler gives up at five million in one expression.
    expect(work).toBeLessThan(3_000_000)
  },
)

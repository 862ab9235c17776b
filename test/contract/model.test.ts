import fc from 'fast-check'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { adapters } from './adapters.js'
import { network } from './network.js'

const TIMEOUT = 1000
const lazy = fc.constantFrom('fi', 'cs', 'hu')
const steps = fc.array(
  fc.oneof(
    fc.record({ pick: fc.oneof(lazy, fc.constant('en')) }),
    fc.record({ preload: lazy }),
    fc.record({ answer: lazy }),
    fc.record({ fail: lazy }),
    fc.record({ wait: fc.constantFrom(1, 400, 700) }),
  ),
  { maxLength: 25, size: 'max' },
)

/** The rule, with no promises in it: the last choice wins once it is loaded, and only it can fail. */
class Model {
  shown = 'en'
  wanted = null
  status = 'ready'
  loaded = new Set(['en'])
  /** How long each request has been waiting. */
  open = new Map()
  requests = []
  saved = null

  preload(code) {
    if (this.loaded.has(code) || this.open.has(code)) return
    this.open.set(code, 0)
    this.requests.push(code)
  }
  pick(code) {
    Object.assign(this, { wanted: code, status: 'loading' })
    if (this.loaded.has(code)) this.answer(code)
    else this.preload(code)
  }
  answer(code) {
    this.open.delete(code)
    this.loaded.add(code)
    if (code === this.wanted && this.status === 'loading')
      Object.assign(this, { shown: code, saved: code, wanted: null, status: 'ready' })
  }
  fail(code) {
    this.open.delete(code)
    if (code === this.wanted) this.status = 'error'
  }
  wait(time) {
    for (const [code, waited] of this.open) {
      if (waited + time >= TIMEOUT) this.fail(code)
      else this.open.set(code, waited + time)
    }
  }
}

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

test('both adapters agree with the model through random picks, delays and failures', async () => {
  const property = fc.asyncProperty(steps, async (steps) => {
    const model = new Model()
    const systems = adapters.map(({ create }) => {
      const system = { net: network({ timeout: TIMEOUT }), saved: null }
      system.app = create({ languages: system.net.languages, save: ([code]) => (system.saved = code) })
      return system
    })
    for (const [kind, value] of steps.flatMap(Object.entries)) {
      if ((kind === 'answer' || kind === 'fail') && !model.open.has(value)) continue
      model[kind](value)
      for (const { app, net } of systems) {
        if (kind === 'pick') app.pick(value)
        else if (kind === 'preload') app.languages.load(value).catch(() => {})
        else if (kind !== 'wait') net[kind](value)
      }
      await vi.advanceTimersByTimeAsync(kind === 'wait' ? value : 0)

      for (const { app, net, saved } of systems) {
        const { status, pendingLanguage, error } = app.status()
        expect([app.lang().welcome(), status, pendingLanguage, error?.language, saved, net.requests]).toEqual(
          [
            `welcome-${model.shown}`,
            model.status,
            model.wanted,
            model.status === 'error' ? model.wanted : undefined,
            model.saved,
            model.requests,
          ],
        )
      }
      expect(systems[0].app.status()).toEqual(systems[1].app.status())
    }
    vi.clearAllTimers()
  })
  await fc.assert(property, { seed: 6, numRuns: 300 })
})

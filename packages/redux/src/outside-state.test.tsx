// @vitest-environment jsdom
import { combineReducers, configureStore } from '@reduxjs/toolkit'
import { act, cleanup, render } from '@testing-library/react'
import fc from 'fast-check'
import { Activity, Suspense } from 'react'
import { Provider } from 'react-redux'
import { expect, test } from 'vitest'
import { network, settle } from '../../../test/contract/network.js'
import { expectQuietConsole } from '../../../test/contract/quiet-console.js'
import { createLangSlice, LangProvider, useLang, useLangStatus, useScope } from './index.js'

globalThis.IS_REACT_ACT_ENVIRONMENT = true
expectQuietConsole()

const FIRST = 'da'
const lazy = fc.constantFrom(FIRST, 'fi', 'cs')
const code = fc.oneof(lazy, fc.constant('en'))
const restored = fc.oneof(
  code.map((code) => ({ preferences: [code] })),
  fc.tuple(code, code).map(([a, b]) => ({ preferences: [a], status: 'loading', pending: [b] })),
  code.map((code) => ({ preferences: [code], status: 'error', pending: ['sv'], error: { message: 'old' } })),
)
const steps = fc.array(
  fc.tuple(
    fc.constantFrom(0, 1),
    fc.oneof(
      fc.tuple(fc.constantFrom('pick', 'plainAction', 'restorePreferences'), code),
      fc.tuple(fc.constant('restoreAll'), restored),
      fc.tuple(fc.constantFrom('answer', 'answer', 'fail'), lazy),
      fc.tuple(fc.constant('scope'), fc.constantFrom('visible', 'hidden', 'none')),
      fc.tuple(fc.constant('reset')),
    ),
  ),
  { maxLength: 16, size: 'max' },
)

/** One store's rule: the last word wins, whoever had it, and only a choice is saved. */
class Model {
  inForce = FIRST
  pending = null
  status = 'loading'
  shown = null
  mustSave = null

  pick(code) {
    Object.assign(this, { pending: code === this.inForce ? null : code, status: 'loading' })
  }
  plainAction = this.pick
  restorePreferences(code) {
    if (this.status === 'error' && code !== this.inForce)
      Object.assign(this, { pending: null, status: 'loading' })
    this.inForce = code
  }
  restoreAll({ preferences, status, pending }) {
    Object.assign(this, {
      inForce: preferences[0],
      status: 'loading',
      pending: status === 'loading' ? pending[0] : null,
    })
  }
  reset() {
    this.restoreAll({ preferences: [FIRST] })
  }
  fail(code) {
    if (this.status === 'loading' && code === (this.pending ?? this.inForce)) this.status = 'error'
  }
  settle(loaded) {
    const wanted = this.pending ?? this.inForce
    this.mustSave = null
    if (this.status !== 'error' || wanted === this.inForce) {
      if (loaded.has(wanted)) {
        if (wanted !== this.inForce) this.mustSave = wanted
        Object.assign(this, { inForce: wanted, pending: null, status: 'ready' })
      } else if (this.status === 'ready') this.status = 'loading'
    }
    if (loaded.has(this.inForce)) this.shown = this.inForce
    if (this.status === 'error') this.shown ??= loaded.has(FIRST) ? FIRST : 'en'
  }
}

const Status = () => <i>{useLangStatus().status}</i>
const Welcome = () => <b>{useLang().welcome()}</b>
const Settings = () => <u>{useScope('settings').title()}</u>

function createApp(slice) {
  const actions = []
  const reducer = combineReducers({ lang: slice.reducer })
  const store = configureStore({
    reducer: (state, action) =>
      action.type === 'restore'
        ? { lang: action.lang }
        : reducer(action.type === 'reset' ? undefined : state, action),
    // As middleware that sends each action through a channel does.
    middleware: (defaults) =>
      defaults({ immutableCheck: false, serializableCheck: false }).concat(
        () => (next) => (action) => next(JSON.parse(actions[actions.push(JSON.stringify(action)) - 1])),
      ),
  })
  const page = (mode) => (
    <Provider store={store}>
      <LangProvider slice={slice} fallback={<Status />}>
        <Status />
        <Welcome />
        <Suspense fallback={<s />}>
          {mode !== 'none' && (
            <Activity mode={mode}>
              <Settings />
            </Activity>
          )}
        </Suspense>
      </LangProvider>
    </Provider>
  )
  const view = render(page('none'))
  return {
    store,
    actions,
    text: (tag) => view.container.querySelector(tag)?.textContent,
    pick: (code) => store.dispatch(slice.updatePreference(code)),
    plainAction: (code) => store.dispatch(slice.actions.requested([code])),
    restoreAll: (lang) => store.dispatch({ type: 'restore', lang }),
    restorePreferences: (code) =>
      store.dispatch({ type: 'restore', lang: { ...store.getState().lang, preferences: [code] } }),
    reset: () => store.dispatch({ type: 'reset' }),
    scope: (mode) => view.rerender(page(mode)),
  }
}

async function check(steps) {
  const net = network()
  const saved = []
  const slice = createLangSlice({
    languages: net.languages,
    preferences: FIRST,
    save: ([code]) => saved.push(code),
  })
  const loaded = new Set(['en'])
  const chosen = new Set()
  const models = [new Model(), new Model()]
  const apps = [createApp(slice), createApp(slice)]

  for (const [at, [kind, value]] of steps) {
    const isNetwork = kind === 'answer' || kind === 'fail'
    if (isNetwork && !net.open.has(value)) continue
    const hadScope = apps.map(({ text }) => !!text('u'))
    saved.length = 0
    if (kind === 'answer') loaded.add(value)
    if (kind === 'pick' || kind === 'plainAction' || value?.pending) chosen.add(value.pending?.[0] ?? value)
    for (const model of isNetwork ? models : [models[at]]) model[kind]?.(value)
    await act(async () => void ((isNetwork ? net : apps[at])[kind](value), await settle()))

    // A namespace that was on the page, hidden or not, never gives way to its fallback.
    apps.forEach(({ text }, at) => hadScope[at] && expect(text('s')).toBeUndefined())
    for (let path; (path = [...net.open.keys()].find((path) => path.includes('/')));)
      await act(() => net.answer(path))

    models.forEach((model, at) => {
      model.settle(loaded)
      const { text, store } = apps[at]
      expect([store.getState().lang.preferences, text('i'), text('b')]).toEqual([
        [model.inForce],
        model.status,
        model.shown ? `welcome-${model.shown}` : undefined,
      ])
      if (model.status === 'loading') expect(net.open.has(model.pending ?? model.inForce)).toBe(true)
      if (model.mustSave) expect(saved).toContain(model.mustSave)
    })
    if (kind === 'scope' && value === 'visible' && models[at].shown)
      expect(apps[at].text('u')).toBe(`settings-${models[at].shown}`)
    expect(saved.filter((code) => !chosen.has(code))).toEqual([])
  }

  for (const { store, actions } of apps) {
    const replay = createApp(slice)
    cleanup()
    replay.restoreAll({ preferences: [FIRST], namespaces: [], status: 'loading', pending: null, error: null })
    for (const action of actions) replay.store.dispatch(JSON.parse(action))
    if (!steps.some(([, [kind]]) => kind === 'reset'))
      expect(replay.store.getState()).toEqual(store.getState())
    expect(actions.length).toBeLessThanOrEqual(3 * steps.length)
  }
  for (const path of [...net.open.keys()]) await net.answer(path)
}

test('two stores on one slice agree with the model through restores, resets, copied actions and hidden namespaces', async () => {
  await fc.assert(fc.asyncProperty(steps, check).afterEach(cleanup), { seed: 10, numRuns: 120 })
}, 120_000)

// @vitest-environment jsdom
import { LanguageMap } from '@intl-state/core'
import { lazyLanguages } from '@intl-state/core/loader'
import { act, cleanup, render } from '@testing-library/react'
import { Component, Suspense } from 'react'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { adapters } from './adapters.js'
import { catalog, settle } from './network.js'
import { expectQuietConsole } from './quiet-console.js'

globalThis.IS_REACT_ACT_ENVIRONMENT = true
expectQuietConsole()
afterEach(cleanup)

const text = () => document.body.textContent
const step = (action) => act(async () => void (action(), await settle()))

class Boundary extends Component {
  state = { error: null }
  static getDerivedStateFromError = (error) => ({ error })
  render = () => (this.state.error ? `caught ${this.state.error.language}` : this.props.children)
}

/** As in an app that `init` set up: the default language is a download too, and German does not need it. */
function network() {
  const requests = []
  const open = {}
  const language = (code) => ({
    name: code,
    complete: true,
    load: () => (requests.push(code), new Promise((resolve, reject) => (open[code] = { resolve, reject }))),
  })
  const map = new LanguageMap({ $: 'en' }, 'en').withErrorHandler(() => {})
  return {
    languages: lazyLanguages(map, { en: language('en'), de: language('de'), fi: language('fi') }),
    requests,
    answer: (code) => step(() => open[code].resolve(catalog(code))),
    fail: (code) => step(() => open[code].reject(new Error('503'))),
  }
}

describe.each(adapters)('$name', ({ create, hooks: { useLang, useLangStatus } }) => {
  const Page = () => `${useLang().welcome()} ${useLangStatus().status}`
  const Fallback = () => `fallback ${useLangStatus().status}`

  async function open(providerProps) {
    const net = network()
    const save = vi.fn()
    const app = create({ languages: net.languages, preferences: 'de', save })
    const page = (
      <Boundary>
        <Suspense fallback="suspended">
          <app.Provider {...providerProps}>
            <Page />
          </app.Provider>
        </Suspense>
      </Boundary>
    )
    await act(async () => render(page, { onCaughtError() {} }))
    return { app, net, save }
  }

  test('when the first language fails, the default shows, with no notice before it', async () => {
    const { app, net, save } = await open({ fallback: <Fallback /> })
    await net.fail('de')
    expect([text(), net.requests]).toEqual(['fallback loading', ['de', 'en']])
    await net.answer('en')
    expect([text(), app.status().error.language]).toEqual(['welcome-en error', 'de'])
    expect([app.snapshot().preferences, save.mock.calls]).toEqual([['de'], []])

    await step(() => app.pick('de'))
    await net.answer('de')
    expect(text()).toBe('welcome-de ready')
  })

  test('when the default fails too, the fallback can say so, and a retry starts again', async () => {
    const { app, net } = await open({ fallback: <Fallback /> })
    for (const code of ['de', 'en']) await net.fail(code)
    expect([text(), net.requests]).toEqual(['fallback error', ['de', 'en']])
    await step(() => app.pick(app.status().pendingLanguage))
    await net.fail('de')
    await net.answer('en')
    expect(text()).toBe('welcome-en error')
  })

  test('a choice that is made while the default loads wins', async () => {
    const { app, net } = await open({ fallback: <Fallback /> })
    await net.fail('de')
    await step(() => app.pick('fi'))
    for (const code of ['en', 'fi']) await net.answer(code)
    expect(text()).toBe('welcome-fi ready')
  })

  test.each([
    ['answer', /^welcome-en/],
    ['fail', /^caught de$/],
  ])(
    'a provider that suspends waits for a slow default, whose %s ends the wait',
    async (outcome, expected) => {
      const now = vi.spyOn(Date, 'now').mockReturnValue(0)
      const { net } = await open({})
      await net.fail('de')
      now.mockReturnValue(5000)
      expect([text(), net.requests]).toEqual(['suspended', ['de', 'en']])
      await net[outcome]('en')
      expect(text()).toMatch(expected)
      // React 18 logs an error that a boundary caught.
      if (outcome === 'fail') console.error.mockClear()
    },
  )

  test('with no React, load() rejects once the default can be read', async () => {
    const net = network()
    const app = create({ languages: net.languages, preferences: 'de' })
    const loaded = app.load().catch(({ language }) => [language, app.lang().welcome()])
    await net.fail('de')
    await net.answer('en')
    expect(await loaded).toEqual(['de', 'welcome-en'])
  })
})

// @vitest-environment jsdom
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react'
import { Component, lazy, memo, Profiler, StrictMode, Suspense, useMemo, useState } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { adapters } from './adapters.js'
import { catalog, eagerLanguages, network, settle } from './network.js'
import { expectQuietConsole } from './quiet-console.js'

globalThis.IS_REACT_ACT_ENVIRONMENT = true
expectQuietConsole()
afterEach(cleanup)

const text = () => document.body.textContent
const step = (action) => act(async () => void (action(), await settle()))

class Boundary extends Component {
  state = { error: null }
  static getDerivedStateFromError = (error) => ({ error })
  render() {
    const { error } = this.state
    return error ? (
      <button onClick={() => this.setState({ error: null })}>{error.message}</button>
    ) : (
      this.props.children
    )
  }
}

describe.each(adapters)(
  '$name',
  ({ create, hooks: { useLang, useLangStatus, useScope, useUpdatePreference } }) => {
    const Welcome = () => <p>{useLang().welcome()}</p>
    const Settings = () => <p>{useScope('settings').title()}</p>
    const Status = () => (
      <i>
        {Object.values({ ...useLangStatus(), error: null })
          .join(' ')
          .trim()}
      </i>
    )

    async function mount(children, { providerProps, ...options } = {}) {
      const net = network()
      const app = create({ languages: net.languages, ...options })
      const inApp = (children) => (
        <StrictMode>
          <Suspense fallback="[suspended]">
            <app.Provider {...providerProps}>{children}</app.Provider>
          </Suspense>
        </StrictMode>
      )
      const view = await act(async () => render(inApp(children), { onCaughtError: () => {} }))
      return { app, net, show: (children) => step(() => view.rerender(inApp(children))) }
    }

    test.each([useLang, useLangStatus, useUpdatePreference, useScope])(
      '%o outside a provider says so',
      (useHook) => {
        const Lost = () => useHook('settings') && null
        expect(() => renderToString(<Lost />)).toThrow(`${useHook.name}() needs a <LangProvider>`)
      },
    )

    test('memoized text follows a switch, and nothing else renders it', async () => {
      const rendered = vi.fn()
      const Memoized = memo(function Memoized() {
        const lang = useLang()
        rendered(useUpdatePreference())
        return useMemo(() => lang.welcome(), [lang])
      })
      const { app, net } = await mount(<Memoized />)
      const updatePreference = rendered.mock.calls.at(-1)[0]
      rendered.mockClear()

      await step(app.doUnrelated)
      await step(() => updatePreference('hu'))
      await step(() => net.fail('hu'))
      await step(() => app.languages.load('cs'))
      await step(() => net.answer('cs'))
      await step(() => updatePreference('fi'))
      expect(rendered).not.toHaveBeenCalled()

      await step(() => net.answer('fi'))
      expect(text()).toBe('welcome-fi')
      // StrictMode renders twice.
      expect(rendered.mock.calls).toEqual([[updatePreference], [updatePreference]])
    })

    test('text and status change in one commit', async () => {
      const commits = []
      const { app, net } = await mount(
        <Profiler id="page" onRender={() => commits.push(text())}>
          <Welcome />
          <Status />
          <Welcome />
        </Profiler>,
      )
      commits.length = 0
      await step(() => app.pick('fi'))
      await step(() => net.answer('fi'))
      expect(commits).toEqual(['welcome-enloading fiwelcome-en', 'welcome-fireadywelcome-fi'])
    })

    test('a slow switch and a hot reload remount nothing', async () => {
      function Form() {
        const [name, setName] = useState('')
        return (
          <label>
            {useLang().hello(name)}
            <input value={name} onChange={(event) => setName(event.target.value)} />
          </label>
        )
      }
      const { app, net } = await mount(<Form />)
      const input = screen.getByRole('textbox')
      input.focus()
      fireEvent.change(input, { target: { value: 'Ann' } })

      await step(() => app.pick('fi'))
      expect(text()).toBe('hello-en Ann')
      await step(() => net.answer('fi'))
      expect(text()).toBe('hello-fi Ann')
      await step(() => app.languages.replace('fi', { ...catalog('fi'), hello: (name) => `Hei ${name}` }))
      expect([text(), input.value, document.activeElement]).toEqual(['Hei Ann', 'Ann', input])
    })

    test('<html lang dir> follow a switch, not a failure, and not a provider that opts out', async () => {
      const html = () => `${document.documentElement.lang} ${document.documentElement.dir}`
      const inner = create({ languages: eagerLanguages(), preferences: 'cs' })
      const { app, net } = await mount(<inner.Provider />)
      await step(() => app.pick('ar'))
      await step(() => net.fail('ar'))
      await step(() => inner.pick('fi'))
      expect(html()).toBe('en ltr')
      await step(() => app.pick('ar'))
      await step(() => net.answer('ar'))
      await mount(null, { providerProps: { syncDocument: false } })
      expect(html()).toBe('ar rtl')
    })

    describe('before the first language', () => {
      test('a fallback shows, and can read the status', async () => {
        const { net } = await mount(<Welcome />, {
          preferences: 'tr',
          providerProps: { fallback: <Status /> },
        })
        expect(text()).toBe('loading tr')
        await step(() => net.answer('tr'))
        expect([text(), net.requests]).toEqual(['welcome-tr', ['tr']])
      })

      test('with no fallback the provider suspends', async () => {
        const { net } = await mount([<Welcome key={1} />, <Status key={2} />], { preferences: 'tr' })
        expect(text()).toBe('[suspended]')
        await step(() => net.answer('tr'))
        expect([text(), net.requests]).toEqual(['welcome-trready', ['tr']])
      })

      test.each([{ fallback: 'wait' }, {}])(
        'a failure shows the default language, with %o',
        async (providerProps) => {
          const { app, net } = await mount([<Welcome key={1} />, <Status key={2} />], {
            preferences: 'tr',
            providerProps,
          })
          await step(() => net.fail('tr'))
          if (net.open.has('tr')) await step(() => net.fail('tr'))
          expect([text(), net.open.size]).toEqual(['welcome-enerror tr', 0])
          await step(() => app.pick('tr'))
          expect(text()).toBe('welcome-enloading tr')
          await step(() => net.answer('tr'))
          expect(text()).toBe('welcome-trready')
        },
      )
    })

    describe('scopes', () => {
      test('a group that is no namespace is there at once', async () => {
        const Account = () => useScope('account').title()
        const { net } = await mount(<Account />)
        expect([text(), net.requests]).toEqual(['account-en', []])
      })

      test('a namespace suspends its component; a switch loads it first, and only while it is mounted', async () => {
        const { app, net, show } = await mount(
          <Suspense fallback="[settings]">
            <Settings />
          </Suspense>,
        )
        expect(text()).toBe('[settings]')
        await step(() => net.answer('en/settings'))
        await step(() => app.pick('fi'))
        await step(() => net.answer('fi'))
        expect(text()).toBe('settings-en')
        await step(() => net.answer('fi/settings'))
        expect(text()).toBe('settings-fi')

        await show(<Welcome />)
        await step(() => app.pick('cs'))
        await step(() => net.answer('cs'))
        expect([text(), net.requests]).toEqual(['welcome-cs', ['en/settings', 'fi', 'fi/settings', 'cs']])
      })

      test('a namespace that fails reaches the error boundary, whose retry asks again', async () => {
        const { net } = await mount(
          <Boundary>
            <Settings />
          </Boundary>,
        )
        // React 18 renders a failing component twice, and logs the error if its time runs out in between.
        const now = vi.spyOn(Date, 'now').mockReturnValue(0)
        await step(() => net.fail('en/settings'))
        expect([text(), net.requests]).toEqual([
          expect.stringMatching(/"settings" of "en".*503/),
          ['en/settings'],
        ])
        // A failure is kept for a second, while React shows the boundary.
        await step(() => screen.getByRole('button').click())
        expect(net.open.size).toBe(0)
        now.mockReturnValue(1000)
        await step(() => screen.getByRole('button').click())
        await step(() => net.answer('en/settings'))
        expect(text()).toBe('settings-en')
      })
    })

    test.each(['before', 'after'])(
      'a late boundary hydrates in the language of the server, when the switch comes %s hydration starts',
      async (when) => {
        const page = (app, Late) => (
          <app.Provider>
            <Welcome />
            <Suspense fallback="[late]">
              <Late />
            </Suspense>
          </app.Provider>
        )
        const server = create({ languages: eagerLanguages(), preferences: 'da' })
        const container = document.createElement('div')
        container.innerHTML = renderToString(page(server, Welcome))
        const served = [...container.querySelectorAll('p')]

        let arrive
        const Late = lazy(() => new Promise((resolve) => (arrive = () => resolve({ default: Welcome }))))
        const app = create({ languages: eagerLanguages(), snapshot: server.snapshot() })
        const onRecoverableError = vi.fn()
        if (when === 'before') app.pick('el')
        const root = await act(async () => hydrateRoot(container, page(app, Late), { onRecoverableError }))
        if (when === 'after') await step(() => app.pick('el'))
        expect(container.textContent).toBe('welcome-elwelcome-da')

        await step(arrive)
        expect(container.textContent).toBe('welcome-elwelcome-el')
        expect([...container.querySelectorAll('p')].map((node, at) => node === served[at])).toEqual([
          true,
          true,
        ])
        expect(onRecoverableError).not.toHaveBeenCalled()
        await step(() => root.unmount())
      },
    )
  },
)

// @vitest-environment jsdom
import { LanguageMap } from '@intl-state/core'
import { lazyLanguages } from '@intl-state/core/loader'
import { act, render } from '@testing-library/react'
import { autorun, computed, configure, runInAction, spy, toJS } from 'mobx'
import { observer } from 'mobx-react-lite'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { expect, test, vi } from 'vitest'
import { eagerLanguages, network } from '../../../test/contract/network.js'
import { expectQuietConsole } from '../../../test/contract/quiet-console.js'
import { LangProvider, LangStore, useLang } from './index.js'

globalThis.IS_REACT_ACT_ENVIRONMENT = true
configure({ enforceActions: 'always' })
expectQuietConsole()

test('a lazy switch re-runs a reaction to the text once, and one to the status twice', async () => {
  const net = network()
  const store = new LangStore({ languages: net.languages })
  const greeting = computed(() => store.lang.hello('Ann'))
  const [texts, statuses] = [[], []]
  autorun(() => texts.push(greeting.get()))
  autorun(() => statuses.push(store.status))
  store.updatePreference('fi')
  await net.answer('fi')
  store.languages.replace('fi', { $: 'Suomi', hello: (name) => `Hei ${name}` })
  expect(texts).toEqual(['hello-en Ann', 'hello-fi Ann', 'Hei Ann'])
  expect(statuses).toEqual(['ready', 'loading', 'ready'])
})

test('a reaction that asks isLoaded waits for a lazy first language, and runs once for each text', async () => {
  const catalog = (code) => ({
    name: code,
    complete: true,
    load: async () => ({ $: code, title: `title-${code}` }),
  })
  const languages = lazyLanguages(new LanguageMap({ $: 'en' }, 'en'), {
    en: catalog('en'),
    fi: catalog('fi'),
  })
  const store = new LangStore({ languages, preferences: 'fi' })
  const titles = []
  autorun(() => titles.push(store.isLoaded && store.lang.title()))
  await store.load()
  await store.updatePreference('en')
  expect(titles).toEqual([false, 'title-fi', 'title-en'])
})

test('$changePreferences goes to the store, even from a stale closure', () => {
  const store = new LangStore({ languages: eagerLanguages() })
  const stale = store.lang
  store.updatePreference('fi')
  stale.$changePreferences(['cs'])
  expect([store.lang.welcome(), stale.welcome()]).toEqual(['welcome-cs', 'welcome-en'])
})

test('a reaction that chooses again has the last word, in what is saved too', () => {
  const save = vi.fn()
  const store = new LangStore({ languages: eagerLanguages(), save })
  autorun(() => store.lang.$locale === 'fi' && store.updatePreference('cs'))
  store.updatePreference('fi')
  expect([store.lang.$locale, save.mock.calls]).toEqual(['cs', [[['cs']]]])
})

test('subscribe calls at once, even inside an action, then on each change until it is stopped', () => {
  const store = new LangStore({ languages: eagerLanguages() })
  const heard = []
  const stop = runInAction(() => {
    const stop = store.subscribe((lang) => heard.push(lang.$locale))
    expect(heard).toEqual(['en'])
    return stop
  })
  for (const code of ['fi', 'fi-FI', 'cs']) store.updatePreference(code)
  stop()
  store.updatePreference('hu')
  expect(heard).toEqual(['en', 'fi', 'cs'])
})

test('a shared loader holds on to a store only while something observes it', () => {
  const { languages } = network()
  const unsubscribe = vi.fn()
  const subscribe = vi.spyOn(languages, 'subscribe').mockReturnValue(unsubscribe)
  const store = new LangStore({ languages })
  expect(store.lang.welcome()).toBe('welcome-en')
  expect(subscribe).not.toHaveBeenCalled()
  autorun(() => store.lang)()
  expect([subscribe.mock.calls.length, unsubscribe.mock.calls.length]).toEqual([1, 1])
})

test('an observer may read the store or use the hook, and sleeps through a change of status', async () => {
  const net = network()
  const store = new LangStore({ languages: net.languages })
  const rendered = vi.fn()
  const Both = observer(function Both() {
    rendered()
    return `${store.lang.welcome()} ${useLang().welcome()}`
  })
  const { container } = render(
    <LangProvider store={store}>
      <Both />
    </LangProvider>,
  )
  await act(async () => void store.updatePreference('fi'))
  await act(() => net.answer('fi'))
  expect([container.textContent, rendered.mock.calls.length]).toEqual(['welcome-fi welcome-fi', 2])
})

test('a computed that read a namespace too early runs again once it is here', async () => {
  const net = network()
  const store = new LangStore({ languages: net.languages })
  const title = computed(() => store.lang.settings.title())
  const seen = []
  autorun(() => {
    try {
      seen.push(title.get())
    } catch ({ code }) {
      seen.push(code)
    }
  })
  await Promise.all([store.load('settings'), net.answer('en/settings')])
  expect([seen[0], seen.at(-1)]).toEqual(['NOT_LOADED', 'settings-en'])
})

test('a page that mounts and switches inside one action shows the new language', async () => {
  const store = new LangStore({ languages: eagerLanguages() })
  const Welcome = () => useLang().welcome()
  const container = document.createElement('div')
  await act(async () =>
    runInAction(() => {
      flushSync(() =>
        createRoot(container).render(
          <LangProvider store={store}>
            <Welcome />
          </LangProvider>,
        ),
      )
      store.updatePreference('fi')
    }),
  )
  expect(container.textContent).toBe('welcome-fi')
})

test('toJS shows the state, and spy names each action', () => {
  const store = new LangStore({ languages: eagerLanguages() })
  const events = []
  const stop = spy(
    ({ type, name, newValue }) => type !== 'report-end' && events.push([name, newValue?.preferences]),
  )
  store.updatePreference('fi')
  stop()
  expect(events).toEqual([
    ['LangStore.applied', undefined],
    ['state', ['fi']],
  ])
  expect(toJS(store).state).toEqual({
    preferences: ['fi'],
    namespaces: [],
    status: 'ready',
    pending: null,
    error: null,
  })
})

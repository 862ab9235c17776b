// @vitest-environment jsdom
import { LanguageMap } from '@intl-state/core'
import { lazyLanguages } from '@intl-state/core/loader'
import { configureStore } from '@reduxjs/toolkit'
import { act, cleanup, render } from '@testing-library/react'
import { startTransition, StrictMode, Suspense } from 'react'
import { renderToString } from 'react-dom/server'
import { afterEach, expect, test, vi } from 'vitest'
import { expectQuietConsole } from '../../../../test/contract/quiet-console.js'
import { createLangSlice, useLang, useLangStatus, useScope } from '../index.js'
import { LangStoreProvider } from '../next.js'

globalThis.IS_REACT_ACT_ENVIRONMENT = true
expectQuietConsole()
afterEach(() => {
  vi.unstubAllGlobals()
  cleanup()
})

function Text() {
  const lang = useLang()
  return `${lang.hi()} ${lang.$timeZone} ${useLangStatus().status}`
}

function setUp(load = async () => ({ $: 'Deutsch', hi: 'Hallo' })) {
  const map = new LanguageMap({ $: 'English', hi: 'Hi' }, 'en').merge({ fr: { $: 'Français', hi: 'Salut' } })
  const save = vi.fn()
  const slice = createLangSlice({
    languages: lazyLanguages(map, { de: { name: 'Deutsch', load } }),
    timeZone: 'UTC',
    save,
  })
  const makeStore = vi.fn(() => configureStore({ reducer: { lang: slice.reducer } }))
  const app = (code, key) => (
    <StrictMode>
      <Suspense fallback="waiting">
        <LangStoreProvider key={key} slice={slice} makeStore={makeStore} code={code}>
          <Text />
        </LangStoreProvider>
      </Suspense>
    </StrictMode>
  )
  return { app, slice, makeStore, save }
}

test('a server makes a store for each request', () => {
  const { app, makeStore } = setUp()
  vi.stubGlobal('document', undefined)
  expect(renderToString(app('fr'))).toContain('Salut UTC ready')
  expect(renderToString(app(undefined))).toContain('Hi UTC ready')
  expect(makeStore).toHaveBeenCalledTimes(2)
})

test("a server's render dispatches nothing, since middleware may read the clock", () => {
  const slice = createLangSlice({
    languages: new LanguageMap({ $: 'English', menu: { open: 'Open' } }, 'en').merge({
      fr: { $: 'Français', menu: { open: 'Ouvrir' } },
    }),
  })
  const Menu = () => useScope('menu').open()
  const actions = []
  const record = () => (next) => (action) => (actions.push(action), next(action))
  const makeStore = () => configureStore({ reducer: { lang: slice.reducer }, middleware: () => [record] })
  vi.stubGlobal('document', undefined)
  const page = <LangStoreProvider slice={slice} makeStore={makeStore} code="fr" children={<Menu />} />
  expect([renderToString(page), actions]).toEqual(['Ouvrir', []])
  expect(slice.selectLang(makeStore().getState()).menu.open()).toBe('Open')
})

test("the code replaces the language of a store's preloaded state", () => {
  const { app, slice, makeStore } = setUp()
  const preloadedState = makeStore().getState()
  makeStore.mockReturnValue(configureStore({ reducer: { lang: slice.reducer }, preloadedState }))
  vi.stubGlobal('document', undefined)
  expect(renderToString(app('fr'))).toContain('Salut UTC ready')
})

test('the first language is waited for, and is not saved as a choice', async () => {
  const { app, save } = setUp()
  const { container } = await act(async () => render(app('de')))
  expect(container.textContent).toBe('Hallo UTC ready')
  expect(save).not.toHaveBeenCalled()
})

test.each([
  ['stays mounted', () => 'same'],
  ['is remounted', (code) => code],
])('the browser keeps one store, which follows the code when the provider %s', async (_, keyOf) => {
  let arrive
  const { app, makeStore, save } = setUp(() => new Promise((resolve) => (arrive = resolve)))
  const { container, rerender } = render(app('fr', keyOf('fr')))
  await act(async () => startTransition(() => rerender(app('de', keyOf('de')))))
  expect(container.textContent).toBe('Salut UTC ready')
  await act(async () => arrive({ $: 'Deutsch', hi: 'Hallo' }))
  expect(container.textContent).toBe('Hallo UTC ready')
  expect(document.documentElement.lang).toBe('de')

  rerender(app(undefined, keyOf('none')))
  expect(container.textContent).toBe('Hallo UTC ready')
  expect(makeStore).toHaveBeenCalledOnce()
  expect(save.mock.calls).toEqual([[['de']]])
})

test('a failed load keeps the old language and shows in the status, until the code changes', async () => {
  const { app } = setUp(() => Promise.reject(new Error('offline')))
  const { container, rerender } = render(app('fr'))
  await act(async () => startTransition(() => rerender(app('de'))))
  expect(container.textContent).toBe('Salut UTC error')
  rerender(app('fr'))
  expect(container.textContent).toBe('Salut UTC ready')
})

test('a failed load can be tried again in place', async () => {
  const load = vi.fn().mockRejectedValue(new Error('offline'))
  const { app, slice, makeStore } = setUp(load)
  const { container, rerender } = render(app('fr'))
  await act(async () => startTransition(() => rerender(app('de'))))
  load.mockResolvedValue({ $: 'Deutsch', hi: 'Hallo' })
  await act(() => makeStore.mock.results[0].value.dispatch(slice.updatePreference('de')))
  expect(container.textContent).toBe('Hallo UTC ready')
})

test('says when `slice` is something else', () => {
  const makeStore = () => configureStore({ reducer: () => ({}) })
  expect(() => renderToString(<LangStoreProvider slice={{}} makeStore={makeStore} code="fr" />)).toThrow(
    'createLangSlice()',
  )
})

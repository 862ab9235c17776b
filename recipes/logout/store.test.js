import { expect, test } from 'vitest'
import { langSlice } from '../lang-slice.js'
import { loggedOut, makeStore } from './store.js'

const user = { name: 'Ann', language: 'en' }

test('a logout forgets the user and keeps the very same text', async () => {
  const store = makeStore({ user })
  await store.dispatch(langSlice.updatePreference('fr'))
  const lang = langSlice.selectLang(store.getState())
  store.dispatch(loggedOut())
  expect(store.getState().user).toBeNull()
  expect(langSlice.selectLang(store.getState())).toBe(lang)
  expect(lang.welcome()).toBe('Bienvenue !')
})

test('a switch that is under way outlives it', async () => {
  const store = makeStore({ user })
  const switching = store.dispatch(langSlice.updatePreference('de'))
  expect(store.getState().lang.status).toBe('loading')
  store.dispatch(loggedOut())
  expect(await switching).toBe(true)
  expect(langSlice.selectLang(store.getState()).welcome()).toBe('Willkommen!')
})

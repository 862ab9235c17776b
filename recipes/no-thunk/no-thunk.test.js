import { expect, test, vi } from 'vitest'

test.each(['saga', 'listener'])(
  'a %s switches at login, and hears of each language applied',
  async (name) => {
    vi.resetModules()
    const { store } = await (name === 'saga' ? import('./saga.js') : import('./listener.js'))
    const { langSlice } = await import('../lang-slice.js')
    const { userSlice } = await import('../logout/user-slice.js')
    const { profile } = await import('./profile.js')
    expect(() => store.dispatch(() => {})).toThrow('plain objects')

    store.dispatch(userSlice.actions.loggedIn({ name: 'Ann', language: 'fr-CA' }))
    await expect.poll(() => profile.languages, { timeout: 30_000 }).toEqual(['fr'])
    expect(langSlice.selectLang(store.getState()).welcome()).toBe('Bienvenue !')

    // German is overtaken while it loads.
    store.dispatch(langSlice.actions.requested('de'))
    store.dispatch(langSlice.actions.requested('en'))
    await langSlice.languages.load('de')
    await new Promise(setImmediate)
    expect(profile.languages).toEqual(['fr', 'en'])
  },
)

import { once } from 'node:events'
import express from 'express'
import { expect, onTestFinished, test, vi } from 'vitest'

/** A fresh store, and a server that answers in the language asked for, once `server.held` has settled. */
async function start() {
  const server = { asked: [], held: undefined }
  const listening = express()
    .get('/api/:name', async (request, response) => {
      const language = request.get('Accept-Language')
      server.asked.push(`${request.params.name} ${language}`)
      await server.held
      response.json([`Menu in ${language}`])
    })
    .listen(0, '127.0.0.1')
  onTestFinished(() => listening.close().closeAllConnections())
  await once(listening, 'listening')
  vi.stubGlobal('location', new URL(`http://127.0.0.1:${listening.address().port}`))
  vi.resetModules()
  const { store } = await import('./store.js')
  const { api, selectLocale } = await import('./api.js')
  const { langSlice } = await import('../lang-slice.js')
  return {
    server,
    selectLocale,
    ask: (name) => store.dispatch(api.endpoints[name].initiate()),
    pick: (code) => store.dispatch(langSlice.updatePreference(code)),
    menu: () => api.endpoints.menu.select()(store.getState()),
  }
}

const patiently = { timeout: 30_000 }

test('a switch fetches again what is translated, and nothing else', async () => {
  const { server, ask, pick, menu } = await start()
  await ask('menu')
  await ask('stock')
  await pick('fr')
  await expect.poll(() => menu().data, patiently).toEqual(['Menu in fr'])

  const { requestId } = menu()
  await pick('fr-CA')
  await new Promise(setImmediate)
  expect(menu().requestId).toBe(requestId)
  expect(server.asked).toEqual(['menu en', 'stock en', 'menu fr'])
})

test('an answer that was on its way during the switch does not stay', async () => {
  const { server, ask, pick, menu } = await start()
  let answer
  server.held = new Promise((resolve) => (answer = resolve))
  void ask('menu')
  await expect.poll(() => server.asked, patiently).toEqual(['menu en'])
  await pick('fr')
  answer()
  await expect.poll(() => menu().data, patiently).toEqual(['Menu in fr'])
})

test('the language is known before its messages are here', async () => {
  const { selectLocale } = await start()
  expect(selectLocale({ lang: { preferences: ['de-AT'] } })).toBe('de')
})

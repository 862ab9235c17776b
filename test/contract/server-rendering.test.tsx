import { Intl } from '@intl-state/core'
import { LangProvider, useLang, useLangStatus, useScope, useUpdatePreference } from '@intl-state/core/react'
import { languageMiddleware } from '@intl-state/core/server'
import express from 'express'
import { text } from 'node:stream/consumers'
import { Suspense } from 'react'
import { renderToString } from 'react-dom/server'
import { prerenderToNodeStream } from 'react-dom/static'
import { describe, expect, test } from 'vitest'
import { serve } from '../support/serve.js'
import { adapters } from './adapters.js'
import { eagerLanguages, network, settle } from './network.js'
import { expectQuietConsole } from './quiet-console.js'

expectQuietConsole()

const Welcome = () => useLang().welcome()
const Settings = () => useScope('settings').title()

describe.each(adapters)('$name', ({ create }) => {
  test('100 parallel requests are each wholly in their own language', async () => {
    const languages = eagerLanguages()
    const waiting = []
    const url = await serve(
      express()
        .use(languageMiddleware(languages))
        .use(async (request, response) => {
          const app = create({ languages, preferences: request.lang.$preferences })
          const before = app.lang().hello('a')
          // No request goes on until all of them have made their store.
          await new Promise((resolve) => waiting.push(resolve) === 100 && waiting.forEach((go) => go()))
          const page = renderToString(
            <app.Provider>
              <Welcome />
            </app.Provider>,
          )
          response.send(`${before} ${page} ${request.lang.hello('b')}`)
        }),
    )
    const codes = Array.from({ length: 100 }, (_, at) => (at % 2 ? 'fi' : 'cs'))
    const pages = await Promise.all(
      codes.map(async (code) => (await fetch(url, { headers: { 'accept-language': code } })).text()),
    )
    expect(pages).toEqual(codes.map((code) => `hello-${code} a welcome-${code} hello-${code} b`))
  })

  test('the snapshot has the namespaces that this render used, and no other', () => {
    const languages = eagerLanguages()
    const snapshots = [Settings, Welcome].map((Page) => {
      const app = create({ languages })
      app.pick('fi')
      const html = renderToString(
        <app.Provider>
          <Page />
        </app.Provider>,
      )
      return [html, app.snapshot().namespaces]
    })
    expect(snapshots).toEqual([
      ['settings-fi', ['settings']],
      ['welcome-fi', []],
    ])
  })

  test('a streaming render waits for a lazy language and namespace', async () => {
    const net = network()
    const app = create({ languages: net.languages, preferences: 'fi' })
    const rendered = prerenderToNodeStream(
      <app.Provider>
        <Welcome />
        <Suspense>
          <Settings />
        </Suspense>
      </app.Provider>,
    )
    for (const path of ['fi', 'fi/settings', 'en/settings']) {
      await expect.poll(() => net.open.has(path)).toBe(true)
      await net.answer(path)
    }
    await settle()
    expect(await text((await rendered).prelude)).toMatch(/welcome-fi.*settings-fi/)
  })
})

test('with no state library, the same components show a fixed language', () => {
  const Change = () => useUpdatePreference()('cs')
  const Status = () => useLangStatus().status
  const show = (Page) =>
    renderToString(
      <LangProvider lang={new Intl(eagerLanguages(), 'fi')}>
        <Page />
      </LangProvider>,
    )
  expect([Welcome, Settings, Status].map(show)).toEqual(['welcome-fi', 'settings-fi', 'ready'])
  expect(() => show(Change)).toThrow(expect.objectContaining({ code: 'FIXED_LANGUAGE' }))
})

// Renders pages of 100 messages, each request with a store of its own. Its parent asks it for its memory.
// Usage: fork('load-server.js', [built folder]), with --expose-gc
import { useLang } from '@intl-state/core/react'
import { languageMiddleware, languageRoute } from '@intl-state/core/server'
import * as mobx from '@intl-state/mobx'
import * as redux from '@intl-state/redux'
import { configureStore } from '@reduxjs/toolkit'
import express from 'express'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { createElement as h } from 'react'
import { renderToString } from 'react-dom/server'
import { Provider } from 'react-redux'
import { pageKeys } from '../../bench/catalogs/traffic-catalogs.js'

const [folder] = process.argv.slice(2)
const reported = new Set()
const { languageMap } = await import(pathToFileURL(join(folder, 'index.js')))
const languages = languageMap.withErrorHandler(({ code }) => reported.add(code))
const slice = redux.createLangSlice({ languages })

const PROVIDERS = {
  mobx: (state, page) => h(mobx.LangProvider, { store: new mobx.LangStore({ languages, ...state }) }, page),
  redux(lang, page) {
    const store = configureStore({ reducer: { lang: slice.reducer }, preloadedState: { lang } })
    return h(Provider, { store }, h(redux.LangProvider, { slice }, page))
  },
}

function Page({ number, values }) {
  const lang = useLang()
  const text = (path) => path.split('.').reduce((group, key) => group[key], lang)(values)
  return h('pre', null, pageKeys(number).map(text).join('|'))
}

const server = express()
  .use(languageRoute(folder), languageMiddleware(languages))
  .get('/:adapter/:number', ({ lang, params, query }, response) => {
    const values = { name: 'Ann', count: Number(query.count), day: Number(query.day) }
    const state = { preferences: [...lang.$preferences], timeZone: query.zone }
    response.send(
      renderToString(PROVIDERS[params.adapter](state, h(Page, { number: +params.number, values }))),
    )
  })
  .listen(0, '127.0.0.1', () => process.send(server.address().port))

process.on('message', () => {
  globalThis.gc()
  process.send({ ...process.memoryUsage(), reported: [...reported].sort() })
})

import { snapshotScript } from '@intl-state/core/server'
import { prerender } from 'react-dom/static'
import { preloadUrls } from 'virtual:intl-state'
import { App } from './app.jsx'
import { langSlice } from './lang-slice.js'
import { createStore } from './store.js'

export async function render(template, preferences, route) {
  const store = createStore({ lang: { preferences }, route })
  await store.dispatch(langSlice.load())
  const { prelude } = await prerender(<App store={store} />)
  const page = await new Response(prelude).text()
  const urls = preloadUrls(langSlice.selectSnapshot(store.getState()), [`src/routes/${route}.jsx`])
  const links = urls.map((url) => `<link rel="modulepreload" href="${url}">`)
  return (
    template.replace('<!--preloads-->', links.join('')).replace('<!--page-->', page) +
    snapshotScript(store.getState())
  )
}

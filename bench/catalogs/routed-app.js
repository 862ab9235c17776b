import { callsOf } from './calls-of.js'
import { seededRandom } from './generate-catalogs.js'
import { shuffled } from './more-languages.js'

export const ROUTES = 20
export const VALUES = { name: 'Ann', count: 3 }
const SHELL_SHARE = 0.09
const UNUSED_SHARE = 0.04

/** The calls of the shell, and then those of each route. Keys are dealt at random, which packs worst. */
export function dealCalls(messages) {
  const calls = shuffled(callsOf(messages, 'count'), seededRandom())
  const { length } = calls
  const shell = calls.splice(0, Math.round(SHELL_SHARE * length))
  calls.splice(0, Math.round(UNUSED_SHARE * length))
  const routes = Array.from({ length: ROUTES }, (_, route) => calls.filter((_, at) => at % ROUTES === route))
  return [shell, ...routes]
}

/**
 * The files of a React and Redux app with a shell and lazy routes. A library gives `i18n`, a module that exports
 * `start(show, page)` and `reducer`; and `imports` and `hook`, which make its `call` work in a component.
 */
export function appFiles(pages, { i18n, imports, hook, call }) {
  const page = (calls) => `import { createElement as h } from 'react'
${imports}
export default function Page({ name, count }) {
  ${hook}
  return h('div', null, ${calls.map(({ key, args }) => `h('p', null, ${call(key, args)})`).join(', ')})
}`
  const routes = pages.slice(1).map((_, at) => `lazy(() => import('./page${at + 1}.js'))`)
  return {
    ...Object.fromEntries(pages.map((calls, at) => [`page${at}.js`, page(calls)])),
    'i18n.js': `import { createElement as h } from 'react'\n${i18n}`,
    'index.html': `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
<script type="module" src="/main.js"></script><div id="root"></div>`,
    'main.js': `import { configureStore, createSlice } from '@reduxjs/toolkit'
import { createElement as h, lazy, Suspense } from 'react'
import { createRoot } from 'react-dom/client'
import { Provider, useSelector } from 'react-redux'
import { reducer, start } from './i18n.js'
import Shell from './page0.js'
const routes = [() => null, ${routes}]
const values = ${JSON.stringify(VALUES)}
const slice = createSlice({ name: 'route', initialState: 0, reducers: { go: (_, { payload }) => payload } })
const store = configureStore({ reducer: { ...reducer, route: slice.reducer } })
window.go = (to) => store.dispatch(slice.actions.go(to))
function App() {
  const route = useSelector((state) => state.route)
  const main = h('main', { id: 'page' + route }, h(routes[route], values))
  return h('div', null, h(Shell, values), h(Suspense, { key: route }, main))
}
start((app) => createRoot(document.getElementById('root')).render(h(Provider, { store }, app)), h(App))`,
  }
}

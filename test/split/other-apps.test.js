import { expect, test } from 'vitest'
import { buildApp } from './support/builds.js'
import { visit } from './support/visit.js'

const files = {
  'src/store.js': `import { LangStore } from '@intl-state/mobx'
import { languages } from 'virtual:intl-state'
export const store = new LangStore({ languages, preferences: ['fr'] })`,
  'src/page.js': `import { store } from './store.js'
export const first = store.lang.kettle.state.cold()
export const read = () => store.lang.menu.quit() + ', ' + store.lang.profile.age({ n: 1 })`,
  'src/main.jsx': `import { autorun, observable } from 'mobx'
import { store } from './store.js'
const page = observable.box(undefined, { deep: false })
window.app = { choose: store.updatePreference, open: async () => page.set({ ...(await import('./page.js')) }) }
await store.load()
const name = store.lang.kettle.name()
autorun(() => {
  const texts = [name, page.get()?.first, page.get()?.read()]
  document.getElementById('root').replaceChildren(Object.assign(document.createElement('h1'), { textContent: texts.join('; ') }))
})`,
}

test('a MobX app without React gets its pieces, and follows a switch', async () => {
  const visitor = await visit(await buildApp({ split: true }, { files }), 'fr')
  await visitor.ready()
  await visitor.page.evaluate(() => window.app.open())
  expect(await visitor.text()).toBe('fr: Your kettle; fr: Cold; Quit, fr: 1 year')
  await visitor.choose('de')
  expect(await visitor.text()).toBe('fr: Your kettle; fr: Cold; de: Quit, de: 1 year')
  expect(visitor.messages()).toEqual(['de.0', 'de.1', 'fr.0', 'fr.1'])
  expect(visitor.errors).toEqual([])
})

test('each page of a build with two entries reads its own keys, and those that both have', async () => {
  const files = {
    'other/index.html':
      '<link rel="icon" href="data:,"><script type="module" src="./main.js"></script><div id="root"></div>',
    'other/main.js': `import { LangStore } from '@intl-state/mobx'
import { languages } from 'virtual:intl-state'
const store = new LangStore({ languages, preferences: ['de'] })
store.load().then(() => (root.innerHTML = '<h1>' + [store.lang.title(), store.lang.unused()] + '</h1>'))`,
  }
  const build = { rollupOptions: { input: ['index.html', 'other/index.html'] } }
  const app = await buildApp({ split: true }, { files, build, base: './' })
  const [first, other] = [await visit(app, 'de'), await visit(app, 'de', { path: 'other/' })]
  await Promise.all([first.ready(), other.ready()])
  expect(await other.text()).toBe('de: Kettle,de: No code has this text')
  expect(await first.go('destructured')).toMatch(/^de: Kettle.*de: Lid shut$/s)
  expect([other.messages(), other.errors, first.errors]).toEqual([['de.0'], [], []])
})

test('chunks that another plugin has changed, with no preloading by Vite, still wait for their pieces', async () => {
  const handler = (code) => ({ code: code.replaceAll('\n', '\n '), map: null })
  const plugins = [{ name: 'indent', renderChunk: { order: 'pre', handler } }]
  const app = await buildApp({ split: true }, { plugins, build: { modulePreload: false } })
  const visitor = await visit(app, 'de')
  await visitor.ready()
  expect(await visitor.go('outside')).toMatch(/^de: Kettle.*de: First column/s)
  expect(visitor.errors).toEqual([])
})

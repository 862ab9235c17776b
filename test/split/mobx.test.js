import { expect, test } from 'vitest'
import { buildApp } from './support/build-app.js'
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
store.load().then(() => autorun(() => {
  const texts = [store.lang.kettle.name(), page.get()?.first, page.get()?.read()]
  document.getElementById('root').replaceChildren(Object.assign(document.createElement('h1'), { textContent: texts.join('; ') }))
}))`,
}

test('a MobX app without React gets its pieces, and follows a switch', async () => {
  const visitor = await visit(await buildApp(() => import('vite'), { split: true }, { files }), 'fr')
  await visitor.ready()
  await visitor.page.evaluate(() => window.app.open())
  expect(await visitor.text()).toBe('fr: Your kettle; fr: Cold; Quit, fr: 1 year')
  await visitor.choose('de')
  expect(await visitor.text()).toBe('de: Your kettle; fr: Cold; de: Quit, de: 1 year')
  expect(visitor.messages()).toEqual(['de.0', 'de.1', 'fr.0', 'fr.1'])
  expect(visitor.errors).toEqual([])
})

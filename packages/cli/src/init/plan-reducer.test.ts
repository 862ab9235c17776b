import { describe, expect, test } from 'vitest'
import { app, PROVIDED, reduxApp, storeWith } from '../fixtures/new-app.js'

describe('with Redux Toolkit, the reducer', () => {
  test.each([
    'configureStore({ reducer: { todos } })',
    'const root = combineReducers({ todos })\nconfigureStore({ reducer: persistReducer(config, root) })',
  ])('is mounted in %j', async (code) => {
    const made = reduxApp({ 'src/main.tsx': PROVIDED, 'src/app/store.ts': storeWith(code) })
    await made.init()
    expect(made.text('src/app/store.ts')).toContain(`import { langSlice } from '../lang-slice'`)
    expect(made.text('src/app/store.ts')).toContain('{ todos, lang: langSlice.reducer }')
  })

  test.each([
    'configureStore({ reducer: rootReducer })',
    'configureStore({ reducer: { lang } })',
    'configureStore({ reducer: { ...others } })',
    'createStore(reducer)',
  ])('is left to the user in %j, and so is the provider', async (code) => {
    const made = reduxApp({ 'src/main.tsx': PROVIDED, 'src/store.ts': storeWith(code) })
    expect(await made.init()).toMatch(/lang: langSlice.reducer,[^]*<LangProvider slice={langSlice} /)
    expect([made.text('src/store.ts'), made.text('src/main.tsx')]).toEqual([storeWith(code), PROVIDED])
  })
})

describe('with createStore, the reducer', () => {
  const plainApp = (files) => app({ 'src/main.tsx': PROVIDED, ...files }, ['vite', 'react', 'redux'])
  const storeOf = (imports, call = 'createStore(root)') =>
    `import { applyMiddleware, legacy_createStore as createStore } from 'redux'\n${imports}\nexport const store = ${call}\n`
  const reducersOf = (code) => `import { combineReducers } from 'redux'\n${code}\n`
  const DEFAULT_IMPORT = `import root from './reducers'`
  const COMBINED = 'export default combineReducers({ todos })'

  test.each([
    ['a default export', storeOf(DEFAULT_IMPORT), COMBINED],
    [
      'a named export, by an alias',
      storeOf(`import { rootReducer as root } from '@/reducers/index.js'`),
      'export const rootReducer = combineReducers({ todos })',
    ],
    ['a re-export', storeOf(`import { root } from './all'`), COMBINED],
    [
      'enhancers around createStore',
      storeOf(DEFAULT_IMPORT, 'applyMiddleware(log)(createStore)(root)'),
      COMBINED,
    ],
    [
      'a function that makes it',
      storeOf(DEFAULT_IMPORT, 'createStore(root(history))'),
      'export default function make() { const all = combineReducers({ todos }); return all }',
    ],
    [
      'a reducer that forgets the state at logout',
      storeOf(DEFAULT_IMPORT),
      `const all = combineReducers({ todos })
      function root(state, action) {
        if (action.type === 'logout') return all(undefined, action)
        return all(state, action)
      }
      export default root`,
    ],
  ])('is mounted through %s', async (_, store, reducers) => {
    const made = plainApp({
      'src/store.js': store,
      'src/all.js': `export * from './named'`,
      'src/named.js': `export { default as root } from './reducers'`,
      'src/reducers/index.js': reducersOf(reducers),
      'src/reducers/nested.js': reducersOf('export default combineReducers({ inner })'),
    })
    await made.init()
    expect(made.text('src/reducers/index.js')).toBe(
      reducersOf(`import { langSlice } from '../lang-slice'\n${reducers}`).replace(
        '{ todos }',
        '{ todos, lang: langSlice.reducer }',
      ),
    )
    expect(made.text('src/store.js')).toBe(store)
    expect(made.text('src/main.tsx')).toContain('<LangProvider slice={langSlice}')
  })

  test('is mounted in the file that also has the Provider', async () => {
    const store = `import { combineReducers, createStore } from "redux";\nconst store = createStore(combineReducers({ todos }));\n`
    const made = plainApp({ 'src/main.tsx': PROVIDED.replace('\n\n', `\n${store}`) })
    await made.init()
    expect(made.text('src/main.tsx')).toMatch(/lang: langSlice\.reducer[^]*<LangProvider slice={langSlice}/)
    expect(made.text('src/main.tsx').match(/lang-slice/g)).toHaveLength(1)
  })

  test.each([
    ['an Immutable state', `import { combineReducers } from 'redux-immutable'\n${COMBINED}`],
    [
      'a reducer written by hand',
      'export default (state, action) => ({ todos: todos(state.todos, action) })',
    ],
    ['a reducer that calls itself', 'export default function root(state) { return root(state) }'],
    ['a circle of imports', `export { default } from './reducers'`],
    ['CommonJS', `const { combineReducers } = require('redux')\nmodule.exports = combineReducers({ todos })`],
    ['two stores', reducersOf(COMBINED), storeOf('', 'createStore(other)')],
  ])('is left to the user with %s', async (_, reducers, other = '') => {
    const store = storeOf(DEFAULT_IMPORT)
    const made = plainApp({ 'src/store.js': store, 'src/reducers.js': reducers, 'src/other.js': other })
    expect(await made.init()).toContain('Add the slice to the reducers')
    expect([made.text('src/reducers.js'), made.text('src/main.tsx')]).toEqual([reducers, PROVIDED])
  })
})

import { describe, expect, test } from 'vitest'
import { VITES } from '../../packages/vite/src/fixtures/app.ts'
import { buildJsonApp, shortened } from './support/short-app.js'
import { visit } from './support/visit.js'

const MESSAGES = `{ $: 'Other', inner: 'Other text', kettle: { name: 'K', state: { cold: 'too' } } }`
const other = (code) => ({ 'src/routes/other.jsx': `import Inner from '../inner.jsx'\n${code}` })
const withSlice = (imports, languages) =>
  other(`${imports}
import { createLangSlice, LangProvider } from '@intl-state/redux'
import { configureStore } from '@reduxjs/toolkit'
import { Provider } from 'react-redux'
const slice = createLangSlice({ languages: ${languages} })
const store = configureStore({ reducer: { lang: slice.reducer } })
export default () => <Provider store={store}><LangProvider slice={slice}><Inner /></LangProvider></Provider>`)

/** Each shows the messages of another source than the plugin, through a direct call. */
const OTHER_SOURCES = [
  [
    'a map of its own',
    withSlice(`import { LanguageMap as Own } from '@intl-state/core'`, `new Own(${MESSAGES}, 'en')`),
    'src/routes/other.jsx has LanguageMap',
  ],
  [
    'a merged map',
    withSlice(
      `import { languages } from 'virtual:intl-state'`,
      `languages.languageMap.merge({ en: ${MESSAGES} })`,
    ),
    'src/routes/other.jsx has languageMap',
  ],
  [
    'a fixed `lang`',
    other(`import { LangProvider } from '@intl-state/core/react'
const fixed = { inner: () => 'Other text', kettle: { state: { cold: () => 'too' } } }
export default () => <LangProvider lang={fixed}><Inner /></LangProvider>`),
    'the `LangProvider` of core may be given any `lang`',
  ],
  [
    'a hook of the same name',
    {
      'src/hook.js': `export const useLang = () => ({ inner: () => 'Other text too' })`,
      ...other(`import { useLang } from '../hook.js'\nexport default () => useLang().inner()`),
    },
    'src/hook.js has useLang',
  ],
  [
    'a replaced catalog',
    {
      'src/swap.js': `export const swap = (loader, code, messages) => loader.replace(code, messages)`,
      ...other(`import { swap } from '../swap.js'
swap(window.app.languages, 'de', { ...${MESSAGES}, title: 'T', cups: 'C', loading: 'L', teas: { white: 'W' } })
export default Inner`),
    },
    'src/swap.js may call `replace`',
  ],
]

async function buildWithRealKeys(importVite, options, config, reason) {
  const app = await buildJsonApp(importVite, { split: true, ...options }, config)
  expect(app.printed.info.join()).toContain(`No call has a short key: ${reason}`)
  expect(shortened(app)).toEqual([])
  return app
}

describe.each(VITES)('Vite %s', (_, importVite) => {
  test.each(OTHER_SOURCES)('an app with %s keeps its real keys', async (_, files, reason) => {
    const visitor = await visit(await buildWithRealKeys(importVite, {}, { files }, reason), 'de')
    await visitor.ready()
    await visitor.go('other')
    expect(await visitor.text('main')).toBe('Other text too')
  })

  test('an external module, which the build cannot read, keeps the real keys', async () => {
    const files = other(`export { default } from 'https://cdn.invalid/page.js'`)
    const build = { rollupOptions: { external: ['https://cdn.invalid/page.js'] } }
    await buildWithRealKeys(
      importVite,
      {},
      { files, build },
      'the build cannot read https://cdn.invalid/page.js',
    )
  })
})

const vite = () => import('vite')

test('an `errorHandler` is told the real key', async () => {
  const files = { 'src/report.js': 'export default ({ code, key }) => console.error(code, key)' }
  const app = await buildWithRealKeys(
    vite,
    { errorHandler: 'src/report.js' },
    { files },
    'the `errorHandler`',
  )
  const visitor = await visit(app, 'ru')
  await visitor.ready()
  expect(visitor.errors).toContain('MISSING_TRANSLATION kettle.name')
})

test.each([
  [
    'the pseudo-language',
    { pseudo: true },
    {},
    'a language that is not split knows only the real ones (en-XA)',
  ],
  ['a script', {}, { 'locale/it.js': `export default { $: 'Italiano' }` }, 'a language that is not split'],
  ['a key like a short one', {}, { 'locale/en.json': '{ "$5": "Five", "title": "T" }' }, 'the real key $5'],
  [
    'a loader of its own in a package',
    {},
    {
      'vendor/node_modules/widget/index.js': `import { lazyLanguages } from '@intl-state/core/loader'
export default () => lazyLanguages(window.definition)`,
      ...other(`export { default } from '../../vendor/node_modules/widget/index.js'`),
    },
    'vendor/node_modules/widget/index.js has lazyLanguages',
  ],
])('an app with %s keeps its real keys', async (_, options, files, reason) => {
  await buildWithRealKeys(vite, options, { files }, reason)
})

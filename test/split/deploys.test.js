import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { buildApp, buildOwnCode } from './support/builds.js'
import { visit } from './support/visit.js'

/** An app without React. Its one lazy page shows these messages. */
const shop = (keys, catalog) => ({
  'locale/en.json': JSON.stringify({ title: 'Shop', ...catalog }),
  'src/page.js': `export const texts = ({ lang }) => [${keys.map((key) => `lang.${key}()`)}]`,
  'src/main.jsx': `import { LangStore } from '@intl-state/mobx'
import { autorun } from 'mobx'
import { languages } from 'virtual:intl-state'
const store = new LangStore({ languages, preferences: ['en'] })
const show = (text) => root.replaceChildren(Object.assign(document.createElement('h1'), { textContent: text }))
window.open = () => import('./page.js').then(({ texts }) => void autorun(() => show(texts(store))))
store.load().then(() => show(store.lang.title()))`,
})

test("an old tab that gets a new deploy's chunk never shows another message's text", async () => {
  const catalog = { remove: 'Delete account', pay: 'Pay now' }
  const build = { rollupOptions: { output: { entryFileNames: '[name].js', chunkFileNames: '[name].js' } } }
  const deploy = (keys) => buildApp({ split: true }, { files: shop(keys, catalog), build })
  const [old, next] = [await deploy(['remove']), await deploy(['pay'])]
  const visitor = await visit(old, '')
  await visitor.ready()
  cpSync(next.dist, old.dist, { recursive: true })

  const release = visitor.hold(/\.all\.js/)
  await visitor.page.evaluate(() => window.open())
  expect(await visitor.text()).toBe('pay')
  release()
  await expect.poll(() => visitor.text()).toBe('Pay now')
  expect(visitor.errors).toEqual([expect.stringContaining('MISSED_KEY pay')])
})

test("an edit to a French message renames no other language's files", async () => {
  const french = JSON.parse(readFileSync(join(import.meta.dirname, 'app/locale/fr.json'), 'utf8'))
  async function filesWith(unused) {
    const files = { 'locale/fr.json': JSON.stringify({ ...french, unused }) }
    const { dist } = await buildOwnCode({ split: true }, { files })
    return readdirSync(dist, { recursive: true }).filter((file) =>
      /\b[a-z]{2}(-[A-Z]{2})?[.-][^/]+\.js$/.test(file),
    )
  }
  const [before, after] = [await filesWith('Avant'), await filesWith('Après')]
  const isFrench = (file) => /\/fr\.\w+\.js$/.test(file)
  expect(before.filter((file) => /\/en\.\w+\.js$/.test(file)).length).toBeGreaterThan(5)
  expect(after.filter((file) => !before.includes(file))).toEqual(after.filter(isFrench))
})

test("a message that looks like one of the bundler's marks stays text", async () => {
  const marks =
    '__VITE_PUBLIC_ASSET__12345678__ __VITE_ASSET__12345678__ __VITE_PRELOAD__ __INTL_STATE_SPLIT__'
  const app = await buildApp({ split: true }, { files: shop(['marks'], { $: marks, marks }) })
  const visitor = await visit(app, '')
  await visitor.ready()
  await visitor.page.evaluate(() => window.open())
  expect(await visitor.text()).toBe(marks)
  expect(visitor.errors).toEqual([])
})

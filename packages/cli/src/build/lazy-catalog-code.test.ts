import fc from 'fast-check'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { project } from '../fixtures/project.js'

const group = (size, text) => Object.fromEntries(Array.from({ length: size }, (_, at) => [`k${at}`, text]))
const isLazy = (owner, key) => 'get' in Object.getOwnPropertyDescriptor(owner, key)

async function moduleOf(messages) {
  const app = project({ 'en.json': messages })
  const { manifest, lang } = await app.built()
  const file = join(app.out, `en.${manifest.languages.en.hash}.js`)
  return { catalog: (await import(pathToFileURL(file))).default, lang: lang('en') }
}

test('the large groups of a large catalog are made once, when they are read, and keep their order', async () => {
  const messages = {
    first: 'First',
    'a "page"': { small: group(2, 'Small'), groups: group(500, 'Text'), list: Array(20).fill('Item') },
    get: { 7: group(20, 'Seven') },
    last: group(19, 'Last'),
  }
  const { catalog } = await moduleOf(messages)
  expect(Object.keys(messages).filter((key) => isLazy(catalog, key))).toEqual(['a "page"', 'get'])
  expect(catalog['a "page"'].groups).toBe(catalog['a "page"'].groups)
  expect(JSON.stringify(catalog)).toBe(JSON.stringify({ $: 'English', ...messages }))
})

test('a small catalog is plain data', async () => {
  expect(isLazy((await moduleOf({ page: group(400, 'Text') })).catalog, 'page')).toBe(false)
})

test('any text around an argument arrives as it was written', async () => {
  const unit = fc.constantFrom(...'\\\'"`$\n\r\u2028\0u0é😀')
  const texts = fc.sample(fc.string({ unit }), { seed: 11, numRuns: 500 })
  const { lang } = await moduleOf({ page: { ...texts.map((text) => `{a}${text.replaceAll("'", "''")}.`) } })
  expect(texts.map((_, at) => lang.page[at]({ a: 'A' }))).toEqual(texts.map((text) => `A${text}.`))
})

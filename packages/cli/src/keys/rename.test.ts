import { chmodSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { check } from '../check/check.js'
import { summaries } from '../fixtures/project.js'
import { track } from '../track/track.js'
import { keyApp } from './fixtures/key-app.js'

const SHOP = {
  'locale/en.json': { title: 'Tea', shop: { buy: 'Buy', returns: 'Free returns' }, days: ['Mon'] },
  'locale/fr.json': { shop: { returns: 'Retours gratuits' } },
  'src/a.ts': 'lang.shop.returns()',
}

async function catalogAfter(file, text, from, to) {
  const app = keyApp({ [`locale/${file}`]: text })
  const listed = await app.rename(from, to)
  return listed.length ? [app.text(`locale/${file}`), ...listed] : app.text(`locale/${file}`)
}

describe('JSON', () => {
  test.each([
    ['a b', '{"a":1.50, /* c */ "z":"\\u00e9",}', '{"b":1.50, /* c */ "z":"\\u00e9",}'],
    ['a a.b', '{ "a": "A", "z": "Z" }', '{ "a": { "b": "A" }, "z": "Z" }'],
    ['g.a h.b', '{ "g": { "a": "A" }, "h": { "z": "Z" } }', '{ "h": { "z": "Z", "b": "A" } }'],
    ['g h', '{ "g.a": "A", "z": "Z", "g.b": "B" }', '{ "h.a": "A", "z": "Z", "h.b": "B" }'],
    ['z g.c', '{ "g.a": "A", "z": "Z", "g.b": "B" }', '{ "g.a": "A", "g.c": "Z", "g.b": "B" }'],
    ['g h', '{ "g": "G", "g.a": "A" }', '{ "h": "G", "g.a": "A" }'],
    [
      'a g.a',
      '{\r\n\t"z": "Z",\r\n\t// Short!\r\n\t"a": {\r\n\t\t"defaultMessage": "A",\r\n\t\t"description": "D"\r\n\t}\r\n}',
      '{\r\n\t"z": "Z",\r\n\t"g": {\r\n\t\t// Short!\r\n\t\t"a": {\r\n\t\t\t"defaultMessage": "A",\r\n\t\t\t"description": "D"\r\n\t\t}\r\n\t}\r\n}',
    ],
  ])('rename %s in %j', async (names, before, after) => {
    expect(await catalogAfter('en.json', before, ...names.split(' '))).toBe(after)
  })

  test('a file keeps its encoding', async () => {
    const wide = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')
    const app = keyApp({ 'locale/en.json': wide('{ "a": "é" }'), 'src/a.ts': wide('lang.a()') })
    await app.rename('a', 'b')
    expect(readFileSync(join(app.dir, 'en.json'))).toEqual(wide('{ "b": "é" }'))
    expect(readFileSync(join(app.root, 'src/a.ts'))).toEqual(wide('lang.b()'))
  })

  test('a key moves into a namespace, whose file a translation may lack', async () => {
    const app = keyApp({
      ...SHOP,
      'locale/en/help.json': { ask: 'Ask' },
      'locale/pt_BR.json': { shop: { returns: 'R' } },
    })
    await app.rename('shop.returns', 'help.returns')
    expect(app.json('locale/en/help.json')).toEqual({ ask: 'Ask', returns: 'Free returns' })
    expect(app.text('locale/pt_BR/help.json')).toBe('{\n  "returns": "R"\n}\n')
    expect(app.text('locale/pt_BR.json')).toBe('{}')
  })

  test("a namespace's files move", async () => {
    const app = keyApp({ 'locale/en/a/b.json': '{"x":"X"}', 'locale/fr/a/b.jsonc': '{"x":"Y"}' })
    await app.rename('a/b', 'c')
    expect(app.files()).toEqual({
      'en/c.json': '{"x":"X"}',
      'fr/c.jsonc': '{"x":"Y"}',
      'main.ts': '',
      package: '{}',
    })
  })
})

describe('a script', () => {
  test.each([
    ['a b', 'export default { a(n) { return n.a } }', 'export default { b(n) { return n.a } }'],
    ['a sign-in', 'const a = "A"\nexport default { a }', `const a = "A"\nexport default { 'sign-in': a }`],
    [
      'g.a g.b',
      'const g = { a: "A" }\nexport const messages = { g }',
      'const g = { b: "A" }\nexport const messages = { g }',
    ],
    [
      'g.a h.i.b',
      'export default {\n  g: {\n    // Short!\n    a: "A",\n  },\n  h: {\n    z: "Z",\n  },\n}',
      'export default {\n  h: {\n    z: "Z",\n    // Short!\n    i: { b: "A" },\n  },\n}',
    ],
  ])('rename %s in %j', async (names, before, after) => {
    expect(await catalogAfter('en.ts', before, ...names.split(' '))).toBe(after)
  })

  test('is edited within withFormat', async () => {
    const code = (key) => `import { withFormat } from '@intl-state/core/format'
export default withFormat('en', ({ date }) => ({ ${key}: (day) => date(day) }))`
    expect(await catalogAfter('en.ts', code('date'), 'date', 'due')).toBe(code('due'))
  })

  test('is edited within createMessages', async () => {
    const code = (key) =>
      `import { createMessages } from '@intl-state/core'\nexport default createMessages({ ${key}: 'A' })`
    expect(await catalogAfter('en.ts', code('a'), 'a', 'b')).toBe(code('b'))
  })

  test.each([
    ['a b', 'const more = { a: "A" }\nexport default { ...more }'],
    ['g.a g.b', 'const g = { a: "A" }\nexport default { g, h: g }'],
    ['a b', 'const en = { a: "A", z: () => en.a }\nexport default en'],
    ['a g.a', 'const icu = (group) => group\nexport default { a: "{A}", g: icu({ z: "Z" }) }'],
  ])('rename %s is listed in %j', async (names, code) => {
    expect(await catalogAfter('en.ts', code, ...names.split(' '))).toEqual([
      code,
      expect.stringMatching(/en.ts:\d NOT_CONVERTED/),
    ])
  })
})

test('a translation that is out of date stays so under its new key, and the others stay recorded', async () => {
  const app = keyApp({ ...SHOP, 'locale/fr.json': { shop: { buy: 'Acheter', returns: 'Retours gratuits' } } })
  await track(app.options)
  app.write({ 'locale/en.json': { shop: { buy: 'Buy', returns: 'Returns cost 5 euros' } } })
  await app.rename('shop', 'store')
  expect(summaries((await check({ dir: app.dir })).problems)).toEqual(['fr SOURCE_CHANGED store.returns'])
  expect(app.text('locale/.intl-state-sources/fr.jsonl')).not.toContain('shop')
})

test.each([
  ['shop store', ['title', 'shop.*'], ['title', 'store.*']],
  ['shop.buy pay', ['shop.*'], ['shop.*', 'pay']],
  ['shop.buy shop.pay', ['shop'], ['shop']],
  ['shop.buy shop.pay', ['*.buy'], ['shop.pay']],
])('rename %s has keep %j name the same messages, and lists it', async (names, before, after) => {
  const app = keyApp({ ...SHOP, 'src/a.ts': '', 'package.json': { intlState: { keep: before } } })
  expect(await app.rename(...names.split(' '))).toEqual([expect.stringMatching(/^package.json:\d REVIEW/)])
  expect(app.text('package.json')).toBe(JSON.stringify({ intlState: { keep: after } }, null, 2))
})

test("lists the Vite plugin's keep", async () => {
  const app = keyApp({ ...SHOP, 'vite.config.ts': 'intlState({\nkeep: ["shop.*"] })' })
  expect(await app.rename('shop', 'store')).toEqual(['vite.config.ts:2 REVIEW'])
})

test.each([
  ['gone', 'b', {}, 'no such key'],
  ['title', 'title', {}, 'the same'],
  ['title', 'shop.buy', {}, 'exists already'],
  ['shop.buy', 'title.buy', {}, 'exists already'],
  ['title', 'old', { 'locale/de.json': { old: 'Alt' } }, 'de.json:2: error: "old": The key exists already'],
  ['title', 'then', {}, 'reserved'],
  ['title', 'shop.__proto__', {}, 'reserved'],
  ['title', 'shop..a', {}, 'empty'],
  ['days.0', 'monday', {}, 'in a list'],
  ['title', 'days.1', {}, 'in a list'],
  ['title', 'head.defaultMessage', {}, 'read in another way'],
  ['help', '../help', { 'locale/en/help.json': { a: 'A' } }, 'another namespace'],
  ['help', 'aid', { 'locale/en/help.ts': 'export default { a: "A" }' }, 'is a script'],
  ['title', 'b', { 'locale/de.json': '{ "title": "A", "title": "B" }' }, 'only the last one counts'],
  ['title', 'b', { 'locale/de.json': '{ "title": ' }, 'Broken JSON'],
  ['title', 'b', { 'src/b.ts': 'lang.title(' }, 'Mend the syntax'],
])('refuses to rename %s to %s beside %j', async (from, to, files, message) => {
  const app = keyApp({ ...SHOP, ...files })
  await expect(app.rename(from, to)).rejects.toThrow(message)
})

test('writes nothing if one file cannot be written', async () => {
  const app = keyApp(SHOP)
  chmodSync(join(app.root, 'src/a.ts'), 0o444)
  const before = app.files()
  await expect(app.rename('shop', 'store')).rejects.toThrow('read-only')
  expect(app.files()).toEqual(before)
})

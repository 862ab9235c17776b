import { expect, test } from 'vitest'
import { check } from '../check/check.js'
import { track } from '../track/track.js'
import { keyApp } from './fixtures/key-app.js'

const SHOP = {
  'locale/en.json': { title: 'Tea', shop: { buy: 'Buy', returns: 'Returns' }, days: ['Mon', 'Tue'] },
  'locale/en/help.json': { ask: 'Ask' },
  'locale/fr.json': { title: 'Thé', shop: { returns: 'Retours' } },
  'locale/fr/help.json': { ask: 'Demander' },
}

test('removes a key from every language and from the record, with the group that it leaves empty', async () => {
  const app = keyApp({ ...SHOP, 'src/a.ts': 'lang.shop.buy()' })
  await track(app.options)
  expect(await app.remove('shop.returns')).toEqual([])
  expect(app.json('locale/en.json').shop).toEqual({ buy: 'Buy' })
  expect(app.text('locale/fr.json')).toBe('{\n  "title": "Thé"\n}')
  expect(app.text('locale/.intl-state-sources/fr.jsonl').match(/^\["[^"]+/gm)).toEqual([
    '["help.ask',
    '["title',
  ])
})

test.each([
  ['a', '{ "a": "A", "b": "B", "c": "C" }', '{ "b": "B", "c": "C" }'],
  ['b c', '{ "a": "A", "b": "B", "c": "C" }', '{ "a": "A" }'],
  ['b', '{\n  "a": "A", // one\n  "b": "B" // two\n}', '{\n  "a": "A" // one\n}'],
  ['b', '{\n  "a": "A",\n  "b": "B",\n}', '{\n  "a": "A",\n}'],
  ['a', '{\n  // Part one\n  "a": "A",\n  "b": "B"\n}', '{\n  // Part one\n  "b": "B"\n}'],
  ['g', '{ "g.a": "A", "b": "B", "g.c": "C" }', '{ "b": "B" }'],
])('remove %s from %j', async (keys, before, after) => {
  const app = keyApp({ 'locale/en.json': before })
  await app.remove(keys.split(' '))
  expect(app.text('locale/en.json')).toBe(after)
})

test("deletes a namespace's files", async () => {
  const app = keyApp(SHOP)
  await app.remove('help')
  expect(Object.keys(app.files())).toEqual(['en.json', 'fr.json', 'main.ts', 'package'])
})

test('edits a script where that is safe, and lists it otherwise', async () => {
  const spread = 'const old = { title: "Té" }\nexport default { ...old }'
  const app = keyApp({
    ...SHOP,
    'locale/de.ts': 'export default { $: "de", title: () => "Tee" }',
    'locale/es.ts': spread,
  })
  expect(await app.remove('title')).toEqual(['locale/es.ts:1 NOT_CONVERTED'])
  expect([app.text('locale/de.ts'), app.text('locale/es.ts')]).toEqual(['export default { $: "de" }', spread])
})

test.each([
  ['shop.buy', 'const { buy } = useScope("shop")'],
  ['shop.buy', 'translate(lang, "shop.buy")'],
  ['shop', 'useLang().shop[name]()'],
  ['days', 'useLang().days.map(show)'],
])('refuses %s for %s, even with force', async (key, code) => {
  const app = keyApp({ ...SHOP, 'src/a.ts': code })
  expect(await app.refusal(app.remove(key, { force: true }))).toEqual(['src/a.ts:1 KEY_IN_USE'])
})

test.each([
  ['src/a.ts', 'lang.shop[name]()'],
  ['src/a.ts', 'translate(lang, toast)'],
  ['src/a.ts', 'show("shop.buy")'],
  ['src/menu.yml', 'label: shop.buy'],
  ['vite.config.js', 'intlState({ keep: ["shop"] })'],
  ['package.json', '{ "intlState": { "keep": ["shop.buy"] } }'],
])('needs force if %s has %s', async (file, text) => {
  const app = keyApp({ ...SHOP, [file]: text })
  expect(await app.refusal(app.remove('shop.buy'))).toEqual([`${file}:1 KEY_IN_USE`])
  await app.remove('shop.buy', { force: true })
  expect(app.text('locale/en.json') + app.text('package.json')).not.toContain('buy')
})

test('--unused removes what check lists, and nothing else', async () => {
  const app = keyApp({
    ...SHOP,
    'src/a.ts': 'lang.title(); translate(lang, toast)',
    'package.json': { intlState: { keep: ['shop.buy'] } },
  })
  await app.removeUnused()
  expect(app.json('locale/en.json')).toEqual({ title: 'Tea', shop: { buy: 'Buy' } })
  expect([app.json('locale/fr.json'), app.json('locale/fr/help.json')]).toEqual([{ title: 'Thé' }, {}])
  const { problems } = await check({ ...app.options, keep: ['shop.buy'] })
  expect(problems.map(({ code }) => code)).toEqual(['MISSING_KEY'])
})

test('--unused is refused while any key may be asked for', async () => {
  const app = keyApp({ ...SHOP, 'src/a.ts': 'translate(lang, toast)' })
  expect(await app.refusal(app.removeUnused())).toEqual(['src/a.ts:1 DYNAMIC_KEY'])
})

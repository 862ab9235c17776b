import { join } from 'node:path'
import { expect, test } from 'vitest'
import { build } from '../build/build.js'
import { project } from '../fixtures/project.js'
import { check } from '../check/check.js'

const texts = { a: 'A', b: 'B' }
const english = { 'en.json': texts, 'en/ui.json': { c: 'C' } }

test.each([
  ['ua.json', texts, /not a language that this platform knows\. Rename it to "uk"/],
  ['ua.ts', `export default { a: 'A' }`, /Rename it to "uk"/],
  ['ua/ui.json', { c: 'C' }, /in a new ua\.json/],
  ['kab-KAB.json', texts, /Rename it to "kab"/],
  ['aii.json', texts, /put "\$": "<its name>" in it/],
  ['aii.json', {}, /not a language that this platform knows/],
  ['pirate/ui.json', { c: 'C' }, /"pirate" is not a language code.*en-x-pirate/],
  ['de.yml', 'a: A', /YAML.*Convert it to JSON/],
  ['de/ui.yaml', 'c: C', /YAML/],
  ['fr.po', '', /gettext PO.*intl-state merge/],
  ['messages.de.json', texts, /Move it to de\.json/],
  ['ui/de.json', { c: 'C' }, /to de\/ui\.json/],
])('%s is not dropped without a word', async (name, content, words) => {
  const app = project({ ...english, [name]: content })
  for (const { problems } of [await check({ ...app, minCoverage: 100 }), await build(app)]) {
    expect(problems).toMatchObject([{ severity: 'warning', code: 'IGNORED_FILE', file: join(app.dir, name) }])
    expect(`${problems[0].message} ${problems[0].fix}`).toMatch(words)
  }
})

test('the cures work', async () => {
  const cured = {
    'ua.json': { $: 'Українська' },
    'ua/ui.json': {},
    'en-x-pirate/ui.json': {},
    '_old.json': texts,
  }
  const { languages, problems } = await build(project({ ...english, ...cured }))
  expect([languages.map(({ code }) => code), problems]).toEqual([['en', 'en-x-pirate', 'ua'], []])
})

test('other files, and a built folder among the catalogs, get no warning', async () => {
  const app = project({ ...english, 'percentages.json': { de: 50 }, 'crowdin.yml': '', 'README.md': '' })
  for (const out of ['built', 'out']) await build({ ...app, out: join(app.dir, out) })
  expect((await check(app)).problems).toEqual([])
})

test.each([
  ['en.yml', /Saw en\.yml.*YAML/],
  ['messages.en.json', /Saw messages\.en\.json.*Move it to en\.json/],
  ['common/en.json', /Saw common.en\.json.*en\/common\.json/],
  ['lang-en_US.json', /Move it to en-US\.json/],
])('with only %s, the error says what to do', async (name, words) => {
  await expect(build(project({ [name]: texts }))).rejects.toThrow(words)
})

test('the only English is the default, and of two neither is', async () => {
  const app = project({ 'de.json': texts, 'en_US.json': texts })
  expect((await build(app)).languages[0].code).toBe('en-US')
  app.write({ 'en-GB.json': texts })
  await expect(build(app)).rejects.toThrow(/Found: de, en-GB, en-US.*--default/)
})

test("FormatJS's parsed messages are refused by name", async () => {
  const app = project({
    'en.json': {
      hi: [
        { type: 0, value: 'Hi ' },
        { type: 1, value: 'name' },
      ],
      blank: [],
    },
  })
  await expect(build(app)).rejects.toThrow('formatjs compile --ast')
})

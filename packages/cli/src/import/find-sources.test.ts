import { join } from 'node:path'
import { expect, test } from 'vitest'
import { imported } from '../fixtures/imported.js'
import { readFolder, summaries } from '../fixtures/project.js'
import { importCatalogs } from './import-catalogs.js'

test('catalogs that are ICU stay so, with their tags converted', async () => {
  const { json, problems } = await imported({
    'en.json': {
      hi: 'Hi {name}',
      n: '{n, plural, one {<0>#</0>} other {{n}<br/>}}',
      a_one: 'x',
      raw: '<a href="/">{x}</a>',
    },
    'fr.json': { n: "{n, plural, other {l'<0>an</0>}}" },
  })
  expect(json()).toEqual({
    hi: 'Hi {name}',
    n: '{n, plural, one {<tag0>#</tag0>} other {{n}<br></br>}}',
    a_one: 'x',
    raw: `'<'a href="/">{x}'<'/a>`,
  })
  expect(json('fr.json').n).toBe("{n, plural, other {l''<tag0>an</tag0>}}")
  expect(problems[0].message).toMatch(/read as ICU/)
})

test("among i18next's messages, braces are text and a plural is ICU, each with a note", async () => {
  const en = { a: '{{a}}', b: '{{b}}', c: 'Type {name}', d: '{n, plural, other {#}}' }
  const { json, problems } = await imported({ 'en.json': en })
  expect(json()).toEqual({ a: '{a}', b: '{b}', c: "Type '{'name'}'", d: en.d })
  expect(summaries(problems)).toEqual(['en REVIEW c', 'en REVIEW d'])
  expect((await imported({ 'en.json': { c: en.c } }, { syntax: 'i18next' })).json().c).toBe("Type '{'name'}'")
})

test('a second import changes nothing', async () => {
  const en = {
    a: "{{user.name}}'s {b} <0>c</0> '<1> <i>",
    n_one: '#',
    n_other: '{{count}}',
    e: { message: 'E' },
  }
  const { app } = await imported({ 'en.json': en })
  const again = join(app.root, 'again')
  await importCatalogs({ dir: app.out, out: again })
  expect(readFolder(again)).toEqual(readFolder(app.out))
})

test('scripts are converted, and their functions listed', async () => {
  const { json, problems } = await imported({
    'en.ts': `const hi: string = 'Hi {{name}}'\nexport default { hi, shout: () => 'A' }`,
    'de/index.js': `module.exports = { hi: 'Hallo {{name}}' }`,
  })
  expect([json(), json('de.json')]).toEqual([{ hi: 'Hi {name}' }, { hi: 'Hallo {name}' }])
  expect(summaries(problems)).toEqual(['en NOT_CONVERTED shout'])
})

test('scripts that each hold a part of the namespaces are joined, without their packages', async () => {
  const { json, problems, ignored } = await imported({
    'en-US/core.js': `import dates from 'absent'\nexport default { dates, units: { m: 'm' }, translation: { a: { b: 'B' } } }`,
    'en-US/login.js': `export default { translation: { a: { c: '$t(units:m)' } } }`,
    'en-US/index.js': `import merge from 'absent'\nexport default merge()`,
  })
  expect([json('en-US.json'), json('en-US/units.json')]).toEqual([{ a: { b: 'B', c: 'm' } }, { m: 'm' }])
  expect(problems.map(({ message }) => message)).toEqual([
    expect.stringContaining('read as a namespace'),
    expect.stringContaining('without the packages'),
  ])
  expect(ignored).toEqual([expect.stringMatching(/index\.js$/)])
})

test("Chrome's messages keep their placeholders and descriptions", async () => {
  const placeholders = { who: { content: '$1' }, shop: { content: 'Kites' } }
  const { built, json } = await imported({
    'en/messages.json': {
      hi: { message: '$WHO$ owes $Shop$ $$$2 $$5', description: 'A bill', placeholders },
      message: { message: 'M' },
      bye: { message: 'Bye', hash: 'f00' },
    },
    'pt_BR/messages.json': { hi: { message: 'Olá $who$' } },
  })
  const lang = await built()
  expect(json().bye).toBe('Bye')
  expect(json().hi).toEqual({ defaultMessage: '{who} owes Kites $$2 $5', description: 'A bill' })
  expect([lang('pt-BR').hi({ who: 'Ann' }), lang('en').message()]).toEqual(['Olá Ann', 'M'])
})

test.each([
  [['lang-en_US.json', 'lang-de.json'], {}, ['en-US.json', 'de.json']],
  [['common/en.json', 'common/de.json'], {}, ['en/common.json', 'de/common.json']],
  [['en/common.json', 'de/common.json'], { namespace: 'common' }, ['en.json', 'de.json']],
])('%j with %j is written as %j', async (paths, options, written) => {
  const { files, app } = await imported(Object.fromEntries(paths.map((path) => [path, { a: 'A' }])), options)
  expect(files.map(({ file }) => file)).toEqual(written.map((path) => join(app.out, path)))
})

test('JSON holds several namespaces only if the default one is named', async () => {
  const en = { translation: { a: 'A' }, inbox: { b: 'B' } }
  expect((await imported({ 'en.json': en })).json()).toEqual(en)
  const { json } = await imported({ 'en.json': en }, { namespace: 'translation' })
  expect([json(), json('en/inbox.json')]).toEqual([en.translation, en.inbox])
})

test('a namespace that is not there is refused', async () => {
  await expect(imported({ 'en/ui.json': { a: 'A' } }, { namespace: 'app' })).rejects.toThrow('one of: ui')
})

test('a code that the platform does not know comes in, and another format is named', async () => {
  const { built, problems } = await imported({
    'en/ui.json': { a: 'A' },
    'ua/ui.json': { a: 'Б' },
    'de/ui.yml': 'a: B',
  })
  expect((await built())('ua').ui.a()).toBe('Б')
  expect(problems.map(({ message, fix }) => message + fix)).toEqual([
    expect.stringContaining('YAML'),
    expect.stringContaining('"uk"'),
  ])
})

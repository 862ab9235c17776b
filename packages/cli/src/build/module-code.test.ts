import { expect, onTestFinished, test, vi } from 'vitest'
import { project, summaries } from '../fixtures/project.js'
import { build } from './build.js'

const PARSER = 'MALFORMED_ARGUMENT'
const ICU = `import { icu } from '@intl-state/core/icu'\n`
const moduleText = (app, { manifest }) => app.text(`en.${manifest.languages.en.hash}.js`)

test('messages may import helpers, close over constants and use formats', async () => {
  const { lang, languageMap } = await project({
    'en.ts': `import { createMessages } from '@intl-state/core'
      import { withFormat } from '@intl-state/core/format'
      import { shout } from '../helpers/shout.js'
      const MARK = '!'
      export const messages = withFormat('en', ({ date }) =>
        createMessages({ $: 'English', text: '{a}', hi: (name: string) => shout(name) + MARK, due: (day: Date) => date(day) }))`,
    '../helpers/shout.ts': 'export const shout = (text: string) => text.toUpperCase()',
    'fr_ca.mjs': `export default { text: '' }`,
    'en/settings.ts': `export default { title: 'Settings' }`,
  }).built()
  expect(languageMap.availables).toEqual(['en', 'fr_ca'])
  expect([lang('en').hi('Ann'), lang('en').text(), lang('fr-CA').settings.title()]).toEqual([
    'ANN!',
    '{a}',
    'Settings',
  ])
  expect([lang('fr-CA').$(), lang('fr-CA').text()]).toEqual(['français canadien', ''])
  expect(lang('en', { timeZone: 'Asia/Tokyo' }).due(new Date('2030-06-30T22:30:00Z'))).toBe('Jul 1, 2030')
})

test('icu() on literals is compiled ahead, wherever it is called', async () => {
  const app = project({
    'en.ts': `${ICU}import { more } from './helpers.js'
      const files = icu('{n, plural, one {# file} other {# files}}')
      export default { ...icu({ $: '{name}', plain: "it''s", quoted: "'{'x", list: [\`<b>{a}</b>\`] }), more,
        wrapped: (n: number) => files({ n }) + icu(' for {who}')({ who: 'Ann' }),
        shadowed: (icu: (text: string) => string) => icu('{x}') }`,
    'helpers.ts': `import { icu as parse } from '@intl-state/core/icu'\nexport const more = parse('{n, number, percent}')`,
  })
  const built = await app.built()
  const en = built.lang('en')
  expect([en.$(), en.plain(), en.quoted(), en.more({ n: 0.5 })]).toEqual(['{name}', "it's", '{x', '50%'])
  expect(en.list[0]({ a: 1, b: (text) => `*${text}*` })).toBe('*1*')
  expect([en.wrapped(2), en.shadowed((text) => `${text}!`)]).toEqual(['2 files for Ann', '{x}!'])
  expect(moduleText(app, built)).not.toContain(PARSER)
})

test('icu() on text that is known only at run time keeps the parser', async () => {
  const app = project({
    'en.ts': `${ICU}import json from './en.json'\nexport default icu(json)`,
    'en.json': { $: 'English', hi: 'Hi {name}' },
  })
  const built = await app.built()
  expect(built.lang('en').hi({ name: 'Ann' })).toBe('Hi Ann')
  expect(moduleText(app, built)).toContain(PARSER)
})

test.each([
  ['en.json', (message) => ({ message })],
  ['en.ts', (message) => `${ICU}export default { message: icu(${JSON.stringify(message)}) }`],
])('%s gets the code for dates only if it has one', async (file, source) => {
  const run = async (message) => {
    const app = project({ [file]: source(message) })
    const built = await app.built()
    const text = built.lang('en').message({ n: 2, d: '2030-06-30' })
    return [text, moduleText(app, built).includes('DateTimeFormat')]
  }
  expect(await run('{n, plural, other {# ["date",]}}')).toEqual(['2 ["date",]', false])
  expect(await run('{n, plural, other {# by {d, date}}}')).toEqual(['2 by 6/30/2030', true])
})

test('built ICU takes the values that JSON and databases give, and reports those that mean nothing', async () => {
  const { lang } = await project({
    'en.json': { due: 'Due {d, date, medium}', state: '{on, select, true {On} other {Off}}' },
    'ru.json': { due: 'До {d, date, medium}' },
    'en/count.json': {
      files: '{n, plural, one {# file} other {# files}}',
      stars: '{n, plural, one {{n, number, ::.0} star} other {{n, number, ::.0} stars}}',
    },
  }).built()
  const [en, ru] = ['en', 'ru'].map((code) => lang(code, { timeZone: 'America/Los_Angeles' }))
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => logged.mockRestore())
  expect([
    en.due({ d: '2030-06-30T02:00:00Z' }),
    en.due({ d: '2030-06-30' }),
    en.state({ on: true }),
    en.count.files({ n: 1n }),
    en.count.files({ n: 12345678901234567891n }),
    en.count.stars({ n: 1 }),
  ]).toEqual([
    'Due Jun 29, 2030',
    'Due Jun 30, 2030',
    'On',
    '1 file',
    '12,345,678,901,234,567,891 files',
    '1.0 stars',
  ])
  expect([new Date(''), null, undefined].map((d) => ru.due({ d }))).toEqual(['До ', 'До ', 'До '])
  expect(logged).toHaveBeenCalledExactlyOnceWith(
    expect.objectContaining({ code: 'INVALID_VALUE', key: 'due', language: 'ru' }),
  )
})

test('stale and broken keys of a script are reported by line, and left out', async () => {
  const { problems, languageMap } = await project({
    'en.json': { a: 'A {x}', group: { b: 'B', c: 'C' } },
    'fr.ts': `${ICU}import { withFormat } from '@intl-state/core/format'
      import { group } from './parts.js'
      export default withFormat('fr', () => ({
        $: 'Français',
        a: icu('A {y} {x}'),
        group,
      }))`,
    'parts.ts': `${ICU}export const group = {\n  b: 'Bé',\n  old: () => 'x',\n  c: icu('{'),\n}`,
  }).built()
  expect(summaries(problems)).toEqual([
    'fr INVENTED_ARGUMENT a',
    'fr STALE_KEY group.old',
    'fr INVALID_ICU group.c',
  ])
  expect(problems.map(({ file, line }) => `${file.split(/[\\/]/).at(-1)}:${line}`)).toEqual([
    'fr.ts:6',
    'parts.ts:4',
    'parts.ts:5',
  ])
  expect(languageMap.messages('fr')).toEqual({ $: 'Français', group: { b: 'Bé' } })
})

test.each([
  ['export default {\n  a: ,\n}', /en\.ts:2: error: Unexpected ","/],
  ['import "./gone.js"\nexport default {}', /en\.ts:1: error: Could not resolve/],
  ['import "node:fs"\nexport default {}', /Could not resolve "node:fs"/],
  ['throw new Error("boom")', /failed when it was run: Error: boom/],
  ['export const en = {}', /exports no catalog/],
  ['const a = {}; a.a = a; export default a', /in a circle/],
  ['', /is empty/],
])('%j is refused with its cause', async (code, error) => {
  await expect(build(project({ 'en.ts': code }))).rejects.toThrow(error)
})

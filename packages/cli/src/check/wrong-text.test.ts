import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { project, summaries } from '../fixtures/project.js'
import { check } from './check.js'
import { reviewMessage } from './review-message.js'

const CATS = '{n, plural, one {# cat} other {# cats}}'
const EUROS = '{p, number, ::currency/EUR}'
const PRICE = '{p, number, currency}'

function review(source, locale, text) {
  const original = { kind: 'icu', text: source }
  reviewMessage(original, 'en')
  const findings = reviewMessage({ kind: 'icu', text }, locale, original)
  return findings.map(
    ({ severity, unusable, code, message }) => `${unusable ? 'unusable' : severity} ${code} ${message}`,
  )
}

test.each([
  [
    CATS,
    'pl',
    '{n, plural, one {# kot} few {} many { } other {# kota}}',
    /^unusable BLANK_BRANCH .*"few" or "many"/,
  ],
  [`<b>${CATS}</b>`, 'de', '<b>{n, plural, one {} other {# Katzen}}</b>', /^unusable BLANK_BRANCH/],
  ['{g, select, f {She} other {They}}', 'de', '{g, select, f {} other {Sie}}', /^unusable BLANK_BRANCH/],
  [
    '{n, plural, =0 {} other {#}}',
    'de',
    '{n, plural, =0 {} one {} other {#}}',
    /BLANK_BRANCH .*picks "one"\.$/,
  ],
  [
    EUROS,
    'pl',
    '{p, number, ::currency/PLN}',
    /^warning UNIT_CHANGED .*as PLN, and the default language as EUR/,
  ],
  [CATS, 'de', '{n, plural, one {# Katze} few {} other {# Katzen}}', /^warning NO_EFFECT/],
  [EUROS, 'pl', '{p, number} zł', /^warning UNIT_CHANGED .*as a plain number/],
  [
    '{d, number, ::unit/mile}',
    'de',
    '{d, number, ::unit/kilometer}',
    /^warning UNIT_CHANGED .*kilometer.*mile/,
  ],
  ['{n, number}%', 'de', '{n, number, percent}', /^warning UNIT_CHANGED .*a percentage/],
  ['{p, number, ::currency/EUR scale/0.01}', 'de', EUROS, /^warning UNIT_CHANGED .*EUR times 0.01/],
  [PRICE, 'pl', '{p, number, ::currency/PLN}', /^unusable ARGUMENT_TYPE .*with its currency/],
  [
    '{p, number, ::currency scale/0.01}',
    'de',
    PRICE,
    /^warning UNIT_CHANGED .*as a price, .* a price times 0.01/,
  ],
  [PRICE, 'pl', '{p} zł', /^unusable ARGUMENT_TYPE/],
  [EUROS, 'pl', PRICE, /^unusable ARGUMENT_TYPE .*without its currency/],
  ['Read <link>it</link>', 'fr', "Lisez l'<link>accord</link>", /^unusable LOST_ARGUMENT/],
  ['{a} or {a}', 'fr', "{a} ou l'{ a }", /^unusable LOST_ARGUMENT/],
  ['{n, number} left', 'fr', "Plus qu'{n, number}", /^unusable LOST_ARGUMENT/],
  ['{n} cup{plural}', 'ja', '{n}杯', /^error LOST_ARGUMENT/],
  ['One\ntwo', 'fr', String.raw`Un\ndeux`, /^warning FOREIGN_SYNTAX \\n shows as text/],
  ['Cafe', 'fr', String.raw`Caf\u00e9`, /^warning FOREIGN_SYNTAX \\u00e9/],
  ['Cafe', 'fr', 'Caf&eacute;', /^warning FOREIGN_SYNTAX &eacute; is an HTML entity/],
  ['Water', 'fr', 'L&#39;eau', /^warning FOREIGN_SYNTAX &#39;/],
  ['{n} cups', 'de', 'Eine Tasse | {n} Tassen', /^warning FOREIGN_SYNTAX .*vue-i18n/],
])('%j in %s as %j is reported', (source, locale, text, finding) => {
  expect(review(source, locale, text)).toEqual([expect.stringMatching(finding)])
})

test.each([
  ['{n, plural, one {File} other {Files}}', 'de', 'Datei{n, plural, one {} other {en}}'],
  [CATS, 'de', '{n, plural, one {Katze} other {}}{n, plural, one {} other {# Katzen}}'],
  ['{n, plural, one {} other {s}}', 'ja', '{n, plural, other {}}'],
  ['{g, select, vip {VIP} other {}}', 'de', '{g, select, vip {VIP} other {}}'],
  [EUROS, 'de', '{p, number, ::currency/EUR unit-width-full-name}'],
  ['{d, number} km', 'de', '{d, number, ::unit/kilometer}'],
  [PRICE, 'de', '{p, number, ::currency .00}'],
  ["Type '{a}' for {a}", 'fr', "Tapez '{a}' pour {a}"],
  [String.raw`Open C:\temp`, 'fr', String.raw`Ouvrez C:\temp`],
  ['A &amp; B', 'fr', 'A&nbsp;&amp; B'],
  ['R&D; Q&A', 'fr', 'R&D; Q&R'],
])('%j in %s as %j is sound', (source, locale, text) => {
  expect(review(source, locale, text)).toEqual([])
})

test('a translation that would be blank, or show a raw tag, falls back', async () => {
  const { lang } = await project({
    'en.json': { cats: CATS, terms: 'Read <link>it</link>' },
    'fr.json': { cats: '{n, plural, one {# chat} other {}}', terms: "Lisez l'<link>accord</link>" },
  }).built()
  expect([lang('fr').cats({ n: 2 }), lang('fr').terms({ link: (text) => `[${text}]` })]).toEqual([
    '2 cats',
    'Read [it]',
  ])
})

test('a JSON message takes a price with its currency, and is typed so', async () => {
  const app = project({ 'en.json': { pay: `Pay ${PRICE}` }, 'de.json': { pay: `${PRICE} zahlen` } })
  const { lang, problems } = await app.built()
  expect(problems).toEqual([])
  expect(lang('en').pay({ p: { amount: 9.5, currency: 'EUR' } })).toBe('Pay €9.50')
  expect(lang('de').pay({ p: { amount: 1200, currency: 'JPY' } })).toBe('1.200\u00a0¥ zahlen')
  expect(app.text('index.d.ts')).toContain('"p": { amount: number | bigint; currency: string }')
})

test('a lacking plural form fails a strict check', async () => {
  const app = project({
    'en.json': { cats: CATS },
    'pl.json': { cats: '{n, plural, one {# kot} other {# koty}}' },
  })
  expect((await check(app)).ok).toBe(true)
  expect(await check({ ...app, strict: true })).toMatchObject({
    ok: false,
    problems: [{ code: 'MISSING_PLURAL' }],
  })
})

test('a broken message of the default language is reported there alone', async () => {
  const { problems } = await check(
    project({
      'en.json': { hello: 'Hello {name!', group: { bye: 'Bye {' } },
      'fr.json': { hello: 'Bonjour {name} !', group: { bye: 'Salut' }, old: 'Vieux' },
    }),
  )
  expect(summaries(problems)).toEqual([
    'en INVALID_ICU hello',
    'en INVALID_ICU group.bye',
    'fr STALE_KEY old',
  ])
})

test.each([
  ['de.json', 'gone.json'],
  ['de', 'gone'],
  ['fr/shop.json', 'gone.json'],
  ['es.json', 'es.json'],
])('%s, as a broken link to %s, is an error', async (name, target) => {
  const app = project({ 'en.json': { a: 'A' }, 'fr/other.json': {} })
  symlinkSync(target, join(app.dir, name))
  const problem = { file: join(app.dir, name), message: `It is a link to ${target}, which cannot be found.` }
  expect(await check(app)).toMatchObject({ ok: false, problems: [problem] })
  await expect(app.built()).rejects.toThrow('cannot be found')
})

test('a broken link that is no catalog is passed over', async () => {
  const app = project({ 'en.json': { a: 'A' } })
  for (const name of ['README.md', 'helpers.ts']) symlinkSync('gone', join(app.dir, name))
  expect((await check(app)).problems).toEqual([])
})

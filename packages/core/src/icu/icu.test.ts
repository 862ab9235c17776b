import fc from 'fast-check'
import { IntlMessageFormat } from 'intl-messageformat'
import { expect, test, vi } from 'vitest'
import { Intl, LanguageMap } from '../index.js'
import { icu } from './index.js'

const render = (source, locale, values) =>
  new Intl(new LanguageMap(icu({ $: 'x', message: source }), locale)).message(values)

const { message } = fc.letrec((tie) => {
  const branches = (selectors) =>
    fc
      .subarray(selectors)
      .chain((some) =>
        fc.tuple(
          ...[...some, 'other'].map((selector) => tie('message').map((text) => `${selector} {${text}}`)),
        ),
      )
      .map((all) => all.join(' '))
  return {
    message: fc.array(tie('part'), { maxLength: 3 }).map((parts) => parts.join('')),
    part: fc.oneof(
      { maxDepth: 3, depthSize: 'medium' },
      fc.constantFrom(
        'text',
        ' ',
        '#',
        "''",
        "it's",
        "'{who}'",
        "'#'",
        "'<b>'",
        "'}'",
        "'>'",
        '<br/>',
        '1 < 2',
        '{who}',
        '{ n }',
        '{nothing}',
      ),
      fc
        .constantFrom(
          '',
          ', integer',
          ', percent',
          ', ::currency/EUR',
          ', ::compact-short',
          ', ::.00 scale/100',
          ', ::percent scale/100',
          ', ::measure-unit/length-meter',
          ', odd',
        )
        .map((style) => `{n, number${style}}`),
      fc
        .tuple(
          fc.constantFrom('date', 'time'),
          fc.constantFrom(
            '',
            ', short',
            ', medium',
            ', long',
            ', full',
            ', ::yMMMd',
            ', ::jmm',
            ', ::EEEEHm',
          ),
        )
        .map(([kind, style]) => `{day, ${kind}${style}}`),
      tie('message').map((text) => `<b>${text}</b>`),
      branches(['Ann', 'constructor']).map((text) => `{who, select, ${text}}`),
      fc
        .tuple(
          fc.constantFrom('n, plural,', 'm, plural,', 'n, plural, offset:1', 'm, selectordinal,'),
          branches(['=0', '=1', 'one', 'few', 'many']),
        )
        .map(([head, text]) => `{${head} ${text}}`),
    ),
  }
})

test('renders as intl-messageformat does', () => {
  const count = fc.constantFrom(0, 1, 2, 3, 5, 11, 21, 22, 1.5, -1, 1000, 2_000_000)
  const values = fc.record({
    n: count,
    m: count,
    who: fc.constantFrom('Ann', 'toString', '$& {n} #', '', 0),
    day: fc.constantFrom(new Date(0), 1909089000000),
  })
  let compared = 0
  fc.assert(
    fc.property(
      message,
      fc.constantFrom('en', 'fr', 'ru', 'ar', 'ja', 'pt-BR', 'cy'),
      values,
      (source, locale, some) => {
        const all = { ...some, nothing: null, b: (content) => `[${[content].flat().join('')}]` }
        let expected
        try {
          expected = new IntlMessageFormat(source, locale).format(all)
        } catch {
          expect(() => render(source, locale, all)).toThrow()
          return
        }
        compared++
        expect(render(source, locale, all)).toBe(expected)
      },
    ),
    { seed: 5, numRuns: 3000 },
  )
  expect(compared).toBeGreaterThan(2500)
})

test.each([
  'Item #1: {n, plural, offset:1 =0 {nobody} one {# other} other {# others}}, #2.',
  'By {n, plural, one {{who} alone} other {{who} and {m, plural, one {#} other {# more}}}}.',
  '{who} has {n, plural, one {# file} other {# files}}.',
])('one message stays right over repeated calls: %s', (source) => {
  const lang = new Intl(new LanguageMap(icu({ $: 'English', message: source }), 'en'))
  const reference = new IntlMessageFormat(source, 'en')
  for (const [m, who] of ['Ann', 'Bo'].entries()) {
    for (const n of [0, 1, 2, 127, 128, 1.5, 5000]) {
      expect(lang.message({ n, m, who })).toBe(reference.format({ n, m, who }))
    }
  }
})

test('takes a whole JSON catalog, and mixes with functions in one chain', () => {
  const en = icu({
    $: "It''s {English}",
    plain: 'Plain',
    count: 42,
    days: ['{n} Mon'],
    hello: (name) => `Hello ${name}`,
    boats: '{n, plural, one {# boat} other {# boats}}',
  })
  const lang = new Intl(
    new LanguageMap(en, 'en').merge({ uk: icu(JSON.parse('{"$": "Українська", "plain": null}')) }),
    ['uk'],
  )
  expect([en.$, en.plain]).toEqual(["It''s {English}", 'Plain'])
  expect([
    lang.plain(),
    lang.count(),
    lang.days[0]({ n: 1 }),
    lang.hello('Ann'),
    lang.boats({ n: 31 }),
  ]).toEqual(['Plain', '42', '1 Mon', 'Hello Ann', '31 boats'])
})

test.each([
  ["D'{town}", 'fr', { town: 'Arles' }, 'D{town}'],
  ['{n, plural, one {barca} other {barche}}', 'it', { n: 2_000_000 }, 'barche'],
  ['Got {what}', 'en', { what: '$& {what} <b>' }, 'Got $& {what} <b>'],
])('%s', (source, locale, values, expected) => expect(render(source, locale, values)).toBe(expected))

test('a broken translation alone falls back, and is reported', () => {
  const map = new LanguageMap(icu({ $: 'English', due: 'Due {day}', hi: 'Hi {name}' }), 'en').merge({
    es: icu({ $: 'Español', due: 'Vence {día}', hi: 'Hola {name}' }),
    de: icu({ $: 'Deutsch', due: 'Fällig {day', hi: 'Hallo {name}' }),
  })
  const handler = vi.fn()
  const texts = (map, code) => [
    new Intl(map, code).due({ day: 'today' }),
    new Intl(map, code).hi({ name: 'Ann' }),
  ]
  expect(texts(map.withErrorHandler(handler), 'es')).toEqual(['Due today', 'Hola Ann'])
  expect(texts(map.withErrorHandler(handler), 'de')).toEqual(['Due today', 'Hallo Ann'])
  expect(
    handler.mock.calls.map(([{ code, key, language, cause }]) => [code, key, language, cause.code]),
  ).toEqual([
    ['MESSAGE_FAILED', 'due', 'es', 'MISSING_ARGUMENT'],
    ['MESSAGE_FAILED', 'due', 'de', 'INVALID_ICU'],
  ])

  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  expect(texts(map, 'de')).toEqual(['Due today', 'Hallo Ann'])
  expect(logged).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ key: 'due', language: 'de' }))
  logged.mockRestore()
})

test('is parsed on first use, so a broken default throws only when called', () => {
  const lang = new Intl(new LanguageMap({ $: 'English', due: icu('Due {day') }))
  expect(() => lang.due({ day: 1 })).toThrow(/"Due \{day" as ICU/)
})

test.each([
  ['{n, plural, one {# file} other {# files}}', { n: 1n }, '1 file'],
  ['{n, plural, other {#}}', { n: 12345678901234567891n }, '12,345,678,901,234,567,891'],
  ['{n, plural, offset:1 other {#}}', { n: 12345678901234567891n }, '12,345,678,901,234,567,890'],
  ['{on, select, true {On} other {Off}}', { on: true }, 'On'],
  ['{n, plural, one {{n, number, ::.0} star} other {{n, number, ::.0} stars}}', { n: 1 }, '1.0 stars'],
  ['{n, plural, one {{n, number, ::.#} star} other {{n, number, ::.#} stars}}', { n: 1.04 }, '1 star'],
  ['{context, select, male {He} other {They}}', undefined, 'They'],
  ['{context, select, male {He} other {They}}', { context: 'male' }, 'He'],
  ['{count, plural, other {Move}} it', undefined, 'Move it'],
])('%s', (source, values, expected) => expect(render(source, 'en', values)).toBe(expected))

test.each(['{who, select, other {They}}', '{n, plural, other {#}}'])('%s needs its argument', (source) => {
  expect(() => render(source, 'en', {})).toThrow(expect.objectContaining({ code: 'MISSING_ARGUMENT' }))
})

test("the skeleton letter j is the clock of the visitor's region, and h and H are fixed", () => {
  const map = new LanguageMap(
    icu({ $: 'x', at: '😀 {d, time, ::jmm}, {d, time, ::hmm}, {d, time, ::Hmm}' }),
    'en',
  )
  const at = (region) => new Intl(map, [], { timeZone: 'UTC', region }).at({ d: '2031-03-04T15:06:00Z' })
  expect([at(), at('GB')]).toEqual(['😀 3:06 PM, 3:06 PM, 15:06', '😀 15:06, 3:06 pm, 15:06'])
})

test('remembered counts stay apart, for many plurals, languages and regions', () => {
  const keys = Array.from({ length: 70 }, (_, at) => `k${at}`)
  const sourceOf = (key) => `${key}: {n, plural, one {# one} few {# few} other {# other}}`
  const catalog = icu({ $: 'x', ...Object.fromEntries(keys.map((key) => [key, sourceOf(key)])) })
  const map = new LanguageMap(catalog, 'en').merge({ ru: catalog, ar: catalog })
  const visitors = [['en'], ['ru'], ['ar', 'EG'], ['ar', 'MA']]
  const call = fc.tuple(fc.constantFrom(...visitors), fc.constantFrom(...keys), fc.nat(130))
  for (const [[language, region], key, n] of fc.sample(call, { seed: 5, numRuns: 4000 })) {
    const locale = region ? `${language}-${region}` : language
    const category = new globalThis.Intl.PluralRules(locale).select(n).replace(/zero|two|many/, 'other')
    expect(new Intl(map, language, { region })[key]({ n })).toBe(
      `${key}: ${n.toLocaleString(locale)} ${category}`,
    )
  }
})

test.each([
  ['{p, number, currency}', { amount: 9.5, currency: 'EUR' }, '€9.50', 0],
  ['{p, number, currency}', { amount: 1200n, currency: 'jpy' }, '¥1,200', 0],
  ['{p, number, ::currency scale/0.01}', { amount: 950, currency: 'USD' }, '$9.50', 0],
  ['{p, number, currency}', { amount: 3, currency: 'POINTS' }, '3\u00a0POINTS', 1],
  ['{p, number, currency}', { amount: 3, currency: null }, '3', 1],
  ['{p, number, currency}', null, '', 1],
])('%s takes its currency from %o', (source, p, text, reports) => {
  const errorHandler = vi.fn()
  const map = new LanguageMap(icu({ $: 'x', price: source }), 'en').withErrorHandler(errorHandler)
  expect(new Intl(map).price({ p })).toBe(text)
  expect(errorHandler).toHaveBeenCalledTimes(reports)
})

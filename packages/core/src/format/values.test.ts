import fc from 'fast-check'
import { afterEach, expect, test, vi } from 'vitest'
import { icu } from '../icu/index.js'
import { Intl, LanguageMap } from '../index.js'
import { BIND } from '../root/catalog/bindable.js'
import { formatOf, withFormat } from './index.js'

/** Calls a message, or a function of the helpers. Gives its text and how many reports it made. */
function write(source, value, formats) {
  const report = vi.fn()
  const message =
    typeof source === 'string'
      ? icu(source)
      : withFormat(
          'en',
          (format) =>
            ({ v }) =>
              source(format, v),
        )
  const text = message[BIND]({ locale: 'en', timeZone: 'UTC', ...formats, report })({ v: value })
  return [text, report.mock.calls.length]
}

afterEach(() => vi.restoreAllMocks())

// Values come with what they mean, so the expected text owes nothing to the code under test.
const finite = fc.oneof(fc.integer({ min: -5, max: 200 }), fc.double({ min: -1e9, max: 1e9, noNaN: true }))
const numbers = fc.oneof(
  finite.map((n) => [n, n]),
  finite.map((n) => [` ${n + 0} `, n + 0]),
  fc.bigInt({ min: -99n, max: 99n }).map((n) => [n, Number(n)]),
)
const dates = fc
  .date({ min: new Date('1975-01-01'), max: new Date('2100-01-01'), noInvalidDate: true })
  .chain((date) =>
    fc.constantFrom(date, +date, `${+date}`, date.toJSON(), { valueOf: () => +date }).map((v) => [v, date]),
  )
const junk = fc.oneof(
  fc.constantFrom(null, undefined, NaN, '', ' ', 'null', '12px', '1,5', '06/07/2030', '2030-02-30', 'Room 1'),
  fc.constantFrom(new Date(''), '2030-06-30T25:00Z', { toString: 1, valueOf: 1 }, Object.create(null)),
  fc.boolean(),
  fc.array(fc.jsonValue({ maxDepth: 1 }), { maxLength: 2 }),
  fc.dictionary(fc.string(), fc.jsonValue({ maxDepth: 1 }), { maxKeys: 2 }),
)
const anything = fc.oneof(junk, fc.jsonValue({ maxDepth: 1 }), fc.double(), fc.bigInt(), fc.date())
const check = (values, predicate) => fc.assert(fc.property(values, predicate), { seed: 10, numRuns: 150 })

const number = (options) => (n) => n.toLocaleString('en', options)
const date = (options) => (d) =>
  d.toLocaleString('en', { timeZone: 'UTC', ...options }).replace('\u202f', ' ')
const category = (type) => (n) =>
  new globalThis.Intl.PluralRules('en', { type }).select(n) === 'one' ? 'one' : ''
const FORMS = { one: 'one', other: '' }

test.each([
  ['number', (f, v) => f.number(v), numbers, number()],
  ['percent', (f, v) => f.number(v, { style: 'percent' }), numbers, number({ style: 'percent' })],
  ['currency', (f, v) => f.currency(v, 'EUR'), numbers, number({ style: 'currency', currency: 'EUR' })],
  ['plural', (f, v) => f.plural(v, FORMS), numbers, category('cardinal')],
  ['ordinal', (f, v) => f.ordinal(v, FORMS), numbers, category('ordinal')],
  [
    'relativeTime',
    (f, v) => f.relativeTime(v, 'day'),
    numbers,
    (n) => new globalThis.Intl.RelativeTimeFormat('en').format(n, 'day'),
  ],
  ['date', (f, v) => f.date(v), dates, date({ dateStyle: 'medium' })],
  ['time', (f, v) => f.time(v), dates, date({ timeStyle: 'short' })],
  ['ICU number', '{v, number}', numbers, number()],
  ['ICU scale', '{v, number, ::scale/10}', numbers, (n) => number()(n * 10)],
  ['ICU plural', '{v, plural, one {#} other {#}}', numbers, number()],
  ['ICU offset', '{v, plural, offset:1 other {#}}', numbers, (n) => number()(n - 1)],
  ['ICU selectordinal', '{v, selectordinal, one {one} other {}}', numbers, category('ordinal')],
  ['ICU date', '{v, date, long}', dates, date({ dateStyle: 'long' })],
  ['ICU time', '{v, time, short}', dates, date({ timeStyle: 'short' })],
])(
  '%s writes what a value means, and reports and leaves out one that means nothing',
  (_, source, good, reference) => {
    check(good, ([value, meaning]) => void expect(write(source, value)).toEqual([reference(meaning), 0]))
    check(junk, (value) => void expect(write(source, value)).toEqual(['', 1]))
    check(anything, (value) => void expect(write(source, value)[0]).not.toMatch(/NaN|Invalid/))
  },
)

const DAY = '2030-06-30T10:00:00Z'

test.each([
  ['select', (f, v) => f.select(v, { other: 'kept' }), /^kept$/],
  ['ICU select', '{v, select, other {kept}}', /^kept$/],
  ['ICU text', 'kept {v}', /^kept /],
  ['isolate', (f, v) => f.isolate(v), /^\u2068.*\u2069$/s],
  ['a list', (f, v) => f.list(v), /^/],
  ['an item', (f, v) => f.list(['kept', v]), /^kept/],
  ['the end of a range', (f, v) => f.dateRange(DAY, v), /Jun 30/],
  ['a currency code', (f, v) => f.currency(3, v), /^(?!NAN).*3/s],
  ['a unit', (f, v) => f.number(3, { style: 'unit', unit: v }), /3/],
  ['a unit of time', (f, v) => f.relativeTime(3, v), /^$/],
  ['digits', (f, v) => f.number(3, { maximumFractionDigits: v }), /^3$/],
  [
    'the digits of a plural',
    (f, v) => f.plural(3, { other: 'kept' }, { minimumFractionDigits: v }),
    /^kept$/,
  ],
  ['a time zone', (f, v) => f.date(DAY, { dateStyle: 'long', timeZone: v }), /^June? 30, 2030$/],
  ['a clock', (f, v) => f.time(DAY, { hourCycle: v }), /^10:00 AM$/],
  ['the style of a list', (f, v) => f.list(['a', 'b'], { type: v }), /^a and b$/],
])('any value as %s spares the rest of the text, and invents none', (_, source, rest) => {
  check(anything, (value) => {
    const [text] = write(source, value)
    expect(text).toMatch(rest)
    if (value !== 'null') expect(text).not.toMatch(/undefined|null|NaN|Invalid|\[object/)
  })
})

test.each([
  [(f) => f.currency(3, 'POINTS'), '3\u00a0POINTS'],
  [(f) => f.currency(1234.5, 'POINTS', { maximumFractionDigits: 0 }), '1,235\u00a0POINTS'],
  [(f) => f.currency(3, null), '3'],
  [(f) => f.relativeTime(Infinity, 'day'), ''],
  [(f) => f.date(Infinity), ''],
  [(f) => f.date('2030'), ''],
  [(f) => f.dateRange(DAY, null), 'Jun 30, 2030 –'],
  [(f) => f.list(['a', {}, 'b']), 'a and b'],
  [(f) => f.list(null), ''],
])('%s is "%s", with a report', (source, text) => expect(write(source)).toEqual([text, 1]))

test.each([
  ['2030-06-30T22:30:00.123456Z', 'Jul 1, 2030, 7:30 AM'],
  ['2030-06-30T22:30+05:30', 'Jul 1, 2030, 2:00 AM'],
  ['2030-06-30T22:30:00-0200', 'Jul 1, 2030, 9:30 AM'],
  ['2030-06-30 22:30:00+00', 'Jul 1, 2030, 7:30 AM'],
])('%s is that instant', (value, text) => {
  const source = (f, v) => f.time(v, { dateStyle: 'medium' })
  expect(write(source, value, { timeZone: 'Asia/Tokyo' })).toEqual([text, 0])
})

test.each(['Pacific/Pago_Pago', 'Pacific/Kiritimati'])(
  'text with no offset does not move in %s',
  (timeZone) => {
    const texts = [
      write('{v, date, medium}', '2030-06-30', { timeZone }),
      write('{v, time, full}', '2030-06-30T22:30', { timeZone }),
      write((f, v) => f.time(v, { timeStyle: 'long', timeZone }), '2030-06-30 22:30:00'),
      write((f, v) => f.dateRange('2030-06-28', v), '2030-06-30', { timeZone }),
    ]
    expect(texts.join(' | ')).toBe('Jun 30, 2030,0 | 10:30:00 PM,0 | 10:30:00 PM,0 | Jun 28 – 30, 2030,0')
  },
)

test("a wrong time zone gives way to the visitor's, and a wrong region to the language", () => {
  const inMars = (f) => f.time(DAY, { timeZone: 'Mars/Olympus' })
  expect(write(inMars, 0, { timeZone: 'Asia/Tokyo' })).toEqual(['7:00 PM', 1])
  expect(write('{v, date}', DAY, { timeZone: 'Etc/Unknown' })).toEqual([
    new Date(DAY).toLocaleDateString('en'),
    1,
  ])
  expect(write('{v, number}', 1000, { region: 'DEU' })).toEqual(['1,000', 1])
})

test('the report of a value names the key and the language that supplied the message', () => {
  const en = withFormat('en', ({ relativeTime }) => ({
    $: 'English',
    task: { due: icu('Due {d, date}'), left: (days) => `Ends ${relativeTime(days, 'day')}` },
  }))
  const handler = vi.fn()
  const lang = new Intl(
    new LanguageMap(en, 'en').merge({ en_gb: { $: 'British' } }).withErrorHandler(handler),
    'en-GB',
  )
  expect([lang.task.due({ d: new Date('') }), lang.task.left(Infinity)]).toEqual(['Due ', 'Ends '])
  expect(handler.mock.calls.map(([{ code, key, language }]) => `${code} ${key} ${language}`)).toEqual([
    'INVALID_VALUE task.due en',
    'INVALID_VALUE task.left en',
  ])
})

test("formatOf reports to the map's handler, or else to the console once", () => {
  const map = new LanguageMap({ $: 'English' }, 'en')
  const handler = vi.fn()
  expect(formatOf(new Intl(map.withErrorHandler(handler))).date(null)).toBe('')
  expect(handler).toHaveBeenCalledExactlyOnceWith(
    expect.objectContaining({
      code: 'INVALID_VALUE',
      language: 'en',
      cause: new RangeError('Invalid date: "null"'),
    }),
  )

  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  for (let row = 0; row < 500; row++) formatOf(new Intl(map)).date(null)
  expect(logged).toHaveBeenCalledOnce()
})

import { execFileSync } from 'node:child_process'
import { afterEach, expect, test, vi } from 'vitest'
import { icu } from '../icu/index.js'
import { Intl, LanguageMap } from '../index.js'
import { formatOf, withFormat } from './index.js'

const format = ($locale, $timeZone, $region) => formatOf({ $locale, $timeZone, $region })
const NIGHT = new Date('2030-06-30T22:30:00Z')

afterEach(() => vi.restoreAllMocks())

test('plurals take an exact count, then the category, then other', () => {
  const forms = { 0: 'none', one: 'one', few: 'few', other: 'other' }
  expect([0, 1, 2, 5, 21, 1.5, 1022, 2022].map((n) => format('ru').plural(n, forms))).toEqual([
    'none',
    'one',
    'few',
    'other',
    'one',
    'other',
    'few',
    'few',
  ])
  expect(format('it').plural(2_000_000, { one: 'barca', other: 'barche' })).toBe('barche')
  expect(format('en').plural(1, { one: '', other: 's' })).toBe('')
  expect(
    [1, 2, 3, 11, 22]
      .map((n) => n + format('en').ordinal(n, { one: 'st', two: 'nd', few: 'rd', other: 'th' }))
      .join(),
  ).toBe('1st,2nd,3rd,11th,22nd')
})

test('the other helpers', () => {
  const { select, number, currency, date, time, relativeTime, list, isolate } = format('de', 'UTC')
  expect(['female', 'constructor'].map((value) => select(value, { female: 'sie', other: 'es' }))).toEqual([
    'sie',
    'es',
  ])
  expect([
    number(-0),
    number(0),
    number(1000),
    number(1234.5),
    number(10n ** 3n),
    number(0.5, { style: 'percent' }),
  ]).toEqual(['-0', '0', '1.000', '1.234,5', '1.000', '50\u00a0%'])
  expect([currency(9.5, 'EUR'), date(NIGHT), time(NIGHT)]).toEqual(['9,50\u00a0€', '30.06.2030', '22:30'])
  expect([relativeTime(-1, 'day', { numeric: 'auto' }), list(['a', 'b', 'c']), isolate('x')]).toEqual([
    'gestern',
    'a, b und c',
    '\u2068x\u2069',
  ])
})

const en = withFormat('en', ({ plural, date, number }) => ({
  $: 'English',
  boats: (n) => `${n} ${plural(n, { one: 'boat', other: 'boats' })}`,
  order: {
    due: (day) => `Due ${date(day)}`,
    total: (n) => number(n),
    placed: icu('{day, date, long}: {n, number}'),
  },
}))
const map = new LanguageMap(en, 'en').merge({ uk: { $: 'Українська' } })

test('a message follows the rules of the language that supplied it', () => {
  expect(new Intl(map, ['uk']).boats(31)).toBe('31 boats')
  expect(en.boats(1)).toBe('1 boat')
})

test('each Intl has its own time zone, even when a message is destructured', () => {
  const [utc, tokyo] = ['UTC', 'Asia/Tokyo'].map((timeZone) => new Intl(map, [], { timeZone }).order)
  const { due } = tokyo
  expect([utc.due(NIGHT), due(NIGHT), utc.due(NIGHT)]).toEqual([
    'Due Jun 30, 2030',
    'Due Jul 1, 2030',
    'Due Jun 30, 2030',
  ])
  expect(tokyo.placed({ day: NIGHT, n: 1 })).toBe('July 1, 2030: 1')
})

test('a region changes numbers and dates, and not the text or its script', () => {
  const lang = new Intl(map, [], { region: 'CH', timeZone: 'UTC' })
  expect(lang.order.total(1234.5)).toMatch(/^1['’]234\.5$/)
  expect(lang.order.placed({ day: NIGHT, n: 1000 })).toMatch(/^30 June 2030: 1['’]000$/)
  expect(formatOf(lang).number(1000)).toMatch(/^1['’]000$/)
  expect(format('zh-TW', 'UTC', 'CH').number(12_000, { notation: 'compact' })).toBe('1.2萬')
})

test('50,000 fresh but equal options objects build one formatter', () => {
  const Real = globalThis.Intl.DateTimeFormat
  const built = vi.spyOn(globalThis.Intl, 'DateTimeFormat').mockImplementation(function (...args) {
    return new Real(...args)
  })
  const { date } = format('fi', 'UTC')
  for (let day = 0; day < 50_000; day++) date(day * 864e5, { month: 'long' })
  expect(built).toHaveBeenCalledTimes(1)
})

test('a language that the engine lacks is written as English, not as the host would', () => {
  const program = `
    import { formatOf } from ${JSON.stringify(`${import.meta.dirname}/index.ts`)}
    const { number, date, list } = formatOf({ $locale: 'tlh', $timeZone: 'UTC', $region: undefined })
    console.log([(1234.5).toLocaleString(), number(1234.5), date(0), list(['a', 'b'])].join('|'))`
  const output = execFileSync('npx', ['tsx', '--eval', program], {
    encoding: 'utf8',
    env: { ...process.env, LC_ALL: 'de_DE.UTF-8' },
  })
  expect(output.trim()).toBe('1.234,5|1,234.5|Jan 1, 1970|a and b')
})

test('a range, and what a formatter of your own needs, follow the time zone', () => {
  const { dateRange, locale, timeZone } = format('en', 'Asia/Tokyo')
  expect(dateRange(NIGHT - 864e5, NIGHT)).toMatch(/^Jun 30\s–\sJul 1, 2030$/)
  expect([locale, timeZone]).toEqual(['en', 'Asia/Tokyo'])
})

test.each([
  ['en-GB', 'BR', '04/03/2031 15:06 12,345.5'],
  ['es-MX', 'CA', '4/3/2031 3:06 p.m. 12,345.5'],
  ['en', 'gb', '04/03/2031 15:06 12,345.5'],
  ['en-GB', 'US', '3/4/2031 3:06 PM 12,345.5'],
  ['es', '419', '4/3/2031 3:06 p.m. 12,345.5'],
  ['zh-TW', 'CN', '2031/3/4 下午3:06 12,345.5'],
  ['zh-TW', 'HK', '4/3/2031 下午3:06 12,345.5'],
  ['tlh', 'DE', '04/03/2031 15:06 12.345,5'],
])('%s in %s is written as that pair, or else as the language itself', (locale, region, expected) => {
  const { date, time, number } = format(locale, 'UTC', region)
  const day = '2031-03-04T15:06:00Z'
  expect(`${date(day, {})} ${time(day)} ${number(12_345.5)}`).toBe(expected)
})

test.each(['ar', 'ar-EG', 'ar-MA'])('%s in Egypt has the digits of ar-EG', (locale) => {
  expect(format(locale, 'UTC', 'EG').number(1234)).toBe('١٬٢٣٤')
})

test.each([
  [{ hour12: false }, '00:06'],
  [{ timeZone: 'Asia/Tokyo' }, '9:06 AM'],
  [{ timeZoneName: 'short' }, '12:06 AM UTC'],
  [{ weekday: 'short' }, 'Tue 12:06 AM'],
  [{ dateStyle: 'short' }, '3/4/31, 12:06 AM'],
  [{ hour: 'numeric' }, '12 AM'],
])('time() with %o is a time', (options, expected) => {
  expect(format('en', 'UTC').time('2031-03-04T00:06:00Z', options)).toBe(expected)
})

test('a range has plain spaces, as Chromium writes it', () => {
  const { dateRange } = format('en', 'UTC')
  expect(dateRange(0, 1728e5)).toBe('Jan 1 – 3, 1970')
  expect(dateRange(0, 36e5, { timeStyle: 'short' })).toBe('12:00 – 1:00 AM')
})

test('a plural goes by the count as it is shown, and by every digit of a bigint', () => {
  const forms = { one: 'one', few: 'few', other: 'other' }
  expect(format('en').plural(1, forms, { minimumFractionDigits: 1 })).toBe('other')
  expect(format('en').plural(1n, forms)).toBe('one')
  expect([12345678901234567891n, -12345678901234567892n].map((n) => format('ru').plural(n, forms))).toEqual([
    'one',
    'few',
  ])
})

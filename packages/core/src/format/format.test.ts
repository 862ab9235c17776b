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

test('a wrong time zone or region is named', () => {
  expect(() => format('en', 'Mars/Olympus').date(0)).toThrow('Mars/Olympus')
  expect(() => format('en', 'UTC', 'de-CH').number(1)).toThrow('Invalid region: de-CH')
})

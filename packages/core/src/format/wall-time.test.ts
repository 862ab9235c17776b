import fc from 'fast-check'
import { expect, test } from 'vitest'
import { formatOf } from './index.js'
import { wallTime } from './wall-time.js'

const ZONES = [...Intl.supportedValuesOf('timeZone'), 'asia/KATHMANDU', 'Etc/GMT+12']
const USUAL = ['UTC', 'Etc/UTC', 'GMT']
const inTokyo = (time) => wallTime(time, { locale: 'en', timeZone: 'Asia/Tokyo' })
const plain = (text) => text.replace(/[\u2009\u202f]/g, ' ')

// Other zones are shifted only once these have come.
for (const timeZone of USUAL) wallTime(0, { locale: 'en', timeZone })

test('shifts all but the first zones, and what it cannot', () => {
  expect(new Date(inTokyo(Date.parse('2030-06-30T22:30:01.234Z'))).toJSON()).toBe('2030-07-01T07:30:01.234Z')
  expect(inTokyo(8.64e15)).toBeUndefined()
  for (const timeZone of [...USUAL, undefined, 'Mars/Olympus'])
    expect(wallTime(1, { locale: 'en', timeZone })).toBeUndefined()
})

test("a date and a range read as the platform's own for that zone, in any century", () => {
  const time = fc.oneof(
    fc.integer({ min: -4e12, max: 4e12 }),
    fc.date({ min: new Date(-1e14), max: new Date(1e14), noInvalidDate: true }).map(Number),
    fc.double({ min: -1e12, max: 1e12, noNaN: true }),
  )
  const options = fc.constantFrom(
    {},
    { dateStyle: 'full', timeStyle: 'medium' },
    { dateStyle: 'short', timeStyle: 'full' },
    { hour: 'numeric', timeZoneName: 'short' },
    { era: 'short', year: 'numeric', second: 'numeric', fractionalSecondDigits: 3 },
  )
  const locale = fc.constantFrom('en', 'de', 'fa', 'th', 'ja')
  const property = fc.property(
    locale,
    fc.constantFrom(...ZONES),
    time,
    options,
    ($locale, timeZone, time, options) => {
      const { date, dateRange } = formatOf({ $locale, $timeZone: timeZone, $region: undefined })
      const platform = new Intl.DateTimeFormat($locale, { ...options, timeZone })
      expect(date(time, options)).toBe(plain(platform.format(time)))
      expect(dateRange(time, time + 5e7, options)).toBe(plain(platform.formatRange(time, time + 5e7)))
    },
  )
  fc.assert(property, { seed: 11, numRuns: 1500 })
})

test.each([
  ['America/New_York', '2030-11-03T06:00:00Z', 'Nov 3, 2030, 1:59:59 AM', 'Nov 3, 2030, 1:00:00 AM'],
  ['Australia/Lord_Howe', '2024-10-05T15:30:00Z', 'Oct 6, 2024, 1:59:59 AM', 'Oct 6, 2024, 2:30:00 AM'],
  // Its summer time lasted an hour less than a week.
  ['America/Boa_Vista', '2000-10-08T04:00:00Z', 'Oct 7, 2000, 11:59:59 PM', 'Oct 8, 2000, 1:00:00 AM'],
  ['America/Boa_Vista', '2000-10-15T03:00:00Z', 'Oct 14, 2000, 11:59:59 PM', 'Oct 14, 2000, 11:00:00 PM'],
  ['Pacific/Apia', '2011-12-30T10:00:00Z', 'Dec 29, 2011, 11:59:59 PM', 'Dec 31, 2011, 12:00:00 AM'],
])('%s changes its clocks at %s', ($timeZone, change, before, after) => {
  const { date } = formatOf({ $locale: 'en', $timeZone, $region: undefined })
  const write = (time) => date(time, { dateStyle: 'medium', timeStyle: 'medium' })
  expect([Date.parse(change) - 1, change].map(write)).toEqual([before, after])
})

import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { dateWriter, plainSpaces } from './dates.js'
import { DAY, rememberDays } from './remember-days.js'

const ZONES = [
  'UTC',
  'Europe/Zurich',
  'America/St_Johns',
  'Asia/Kathmandu',
  'Pacific/Kiritimati',
  'Etc/GMT+12',
]
const STYLES = [
  {},
  { dateStyle: 'full' },
  { dateStyle: 'long', calendar: 'islamic' },
  { dateStyle: 'long', calendar: 'chinese' },
  { weekday: 'long' },
  { timeStyle: 'short' },
  { day: 'numeric', hour: 'numeric' },
  { minute: 'numeric' },
  { second: 'numeric' },
  { fractionalSecondDigits: 3 },
  { dayPeriod: 'long' },
]

// Few days, so that they come again. Those 1,024 apart share a slot, and two lie before 1970.
const day = fc.constantFrom(-1024, -1, 0, 1023, 22_000, 22_001, 23_024)
const time = fc.tuple(day, fc.nat(DAY - 1)).map(([day, ms]) => day * DAY + ms)

test.each(STYLES)('a date in %o is what the platform writes, whatever was written before', (options) => {
  const write = dateWriter(options)
  const context = fc.record({
    locale: fc.constantFrom('en', 'th', 'fa'),
    timeZone: fc.constantFrom(...ZONES),
  })
  fc.assert(
    fc.property(context, time, ({ locale, timeZone }, time) => {
      const expected = new Intl.DateTimeFormat(locale, { ...options, timeZone }).format(time)
      expect(write(time, { locale, timeZone })).toBe(plainSpaces(expected))
    }),
    { seed: 11, numRuns: 200 },
  )
})

test('a formatter is asked once for a day, by all who write with it', () => {
  const format = new Intl.DateTimeFormat('en', { timeZone: 'UTC' })
  const write = vi.fn(format.format)
  const texts = [0, DAY - 1, DAY, 5].map((time) => rememberDays(format, write)(time))
  expect(texts).toEqual(['1/1/1970', '1/1/1970', '1/2/1970', '1/1/1970'])
  expect(write).toHaveBeenCalledTimes(2)
})

import { afterEach, expect, test, vi } from 'vitest'
import { icu } from '../icu/index.js'
import { BIND } from '../root/bindable.js'
import { formatOf } from './index.js'

const format = ($locale, $timeZone, $region) => formatOf({ $locale, $timeZone, $region })
const LANGUAGES = 'en fr de es it pt nl sv da fi pl cs ru uk tr el he ar hi th'.split(' ')
const ZONES = Intl.supportedValuesOf('timeZone')

/** Replaces some of `Intl`'s classes. */
const stubIntl = (classes) =>
  vi.stubGlobal('Intl', Object.create(Intl, Object.getOwnPropertyDescriptors(classes)))

/** A class that only counts how often it is built: the real one takes 27 kB each time. */
function countDateFormats() {
  const built = { count: 0 }
  stubIntl({
    DateTimeFormat: class {
      count = built.count++
      format = () => 'date'
    },
  })
  return built
}

afterEach(() => vi.unstubAllGlobals())

test('20 languages in 60 time zones build each formatter once, whatever regions have no data', () => {
  const built = countDateFormats()
  const message = icu('{d, date, long} {d, time, short}')
  for (const region of [undefined, 'AQ', 'BV']) {
    for (const timeZone of ZONES.slice(0, 60)) {
      for (const locale of LANGUAGES) message[BIND]({ locale, timeZone, region })({ d: 0 })
    }
  }
  expect(built.count).toBe(20 * 60 * 2)
})

test("a flood of time zones pushes out that language's formatters, and no other's", () => {
  const built = countDateFormats()
  const visit = (locale) => format(locale, 'UTC').date(0)
  ;['en', 'fr'].forEach(visit)
  for (let at = 0; at < 500; at++) format('en', `Zone/${at}`).date(0)
  built.count = 0
  visit('fr')
  expect(built.count).toBe(0)
  visit('en')
  expect(built.count).toBe(1)
})

test('two minified polyfills of one name both work', () => {
  const minified = (Real) => class t extends Real {}
  stubIntl({ ListFormat: minified(Intl.ListFormat), RelativeTimeFormat: minified(Intl.RelativeTimeFormat) })
  const { list, relativeTime } = format('en')
  expect([list(['a', 'b']), relativeTime(1, 'day')]).toEqual(['a and b', 'in 1 day'])
})

test.each([
  ['PluralRules', ({ plural }) => plural(1, { other: '' })],
  ['ListFormat', ({ list }) => list([])],
  ['RelativeTimeFormat', ({ relativeTime }) => relativeTime(1, 'day')],
  ['NumberFormat', ({ currency }) => currency(1, 'EUR')],
  ['DateTimeFormat', ({ dateRange }) => dateRange(0, 1)],
  ['Locale', ({ number }) => number(1)],
])('with no Intl.%s, what needs it names its polyfill', (name, call) => {
  stubIntl({ [name]: undefined })
  expect(() => call(format('is', 'UTC', name === 'Locale' ? 'IS' : undefined))).toThrow(
    expect.objectContaining({
      code: 'MISSING_POLYFILL',
      message: `No Intl.${name}: load @formatjs/intl-${name.toLowerCase()}.`,
    }),
  )
})

import { afterEach, expect, test, vi } from 'vitest'
import { Intl as Lang, LanguageMap } from '../index.js'
import { formatOf } from './index.js'

const format = ($locale, $timeZone, $region) => formatOf({ $locale, $timeZone, $region })
const LANGUAGES = 'en fr de es it pt nl sv da fi pl cs ru uk tr el he ar hi th'.split(' ')
const NAMED = { timeZoneName: 'short' }
const ZONES = Intl.supportedValuesOf('timeZone')

/** Replaces some of `Intl`'s classes. */
const stubIntl = (classes) =>
  vi.stubGlobal('Intl', Object.create(Intl, Object.getOwnPropertyDescriptors(classes)))

/** A class that only counts how often it is built: the real one takes 30 kB each time. */
function countDateFormats() {
  const built = { count: 0 }
  stubIntl({
    DateTimeFormat: class {
      count = built.count++
      format = () => 'Thu 00:00:00'
    },
  })
  return built
}

afterEach(() => vi.unstubAllGlobals())

test('20 copies of the code in 60 time zones build formatters for languages and for zones, not for pairs', async () => {
  const catalogs = {}
  for (const language of LANGUAGES) {
    // As each built module has.
    vi.resetModules()
    const { icu } = await import('../icu/index.js')
    const { withFormat } = await import('./index.js')
    const day = withFormat(language, (format) => () => format.date(1))
    catalogs[language] = { $: language, day, due: icu('{d, date, long} {d, time, short}') }
  }
  const map = new LanguageMap(catalogs.en, 'en').merge(catalogs)
  const zones = ZONES.slice(0, 60)
  for (const timeZone of zones) new Lang(map, [], { timeZone })

  const built = countDateFormats()
  for (const [at, timeZone] of [...zones, ...zones.slice(3).map((zone) => zone.toUpperCase())].entries()) {
    for (const language of LANGUAGES) {
      // No language has data for these regions.
      const lang = new Lang(map, language, { timeZone, region: ['AQ', 'BV'][at % 2] })
      expect(lang.due({ d: 1 }) + lang.day()).toBe('Thu 00:00:00 Thu 00:00:00Thu 00:00:00')
    }
  }
  // Three styles, each in the first three zones and in UTC, and a clock for each other zone.
  expect(built.count).toBe(LANGUAGES.length * 3 * 4 + 57)
})

test("a flood of time zones pushes out that language's formatters, and no other's", () => {
  const built = countDateFormats()
  const visit = (locale) => format(locale, 'UTC').time(0, NAMED)
  ;['en', 'fr'].forEach(visit)
  for (let at = 0; at < 500; at++) format('en', `Zone/${at}`).time(0, NAMED)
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

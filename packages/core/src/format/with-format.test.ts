import { expect, test, vi } from 'vitest'
import { Intl, LanguageMap } from '../index.js'
import { BIND } from '../root/catalog/bindable.js'
import { withFormat } from './index.js'

const NIGHT = new Date('2030-06-30T22:30:00Z')
const VISITORS = [
  { timeZone: 'UTC' },
  { timeZone: 'Asia/Tokyo' },
  { timeZone: 'Asia/Tokyo', region: 'DE' },
  { timeZone: 'UTC', region: 'DE' },
]

/** What each visitor reads in `message`, and how often the catalog was defined for them. */
function visit(defineMessage) {
  const define = vi.fn((format) => ({ $: 'English', group: { message: defineMessage(format) } }))
  const map = new LanguageMap(withFormat('en', define), 'en')
  const messages = VISITORS.map((formats) => new Intl(map, [], formats).group.message)
  return [messages.map((message) => message()).join(' | '), define.mock.calls.length]
}

test('a catalog is defined once for all visitors', () => {
  expect(visit((format) => () => `${format.time(NIGHT)} ${format.timeZone}`)).toEqual([
    '10:30 PM UTC | 7:30 AM Asia/Tokyo | 07:30 Asia/Tokyo | 22:30 UTC',
    1,
  ])
  expect(
    visit(({ plural, list }) => {
      const text = list([plural(2, { one: 'boat', other: 'boats' })])
      return () => text
    }),
  ).toEqual(['boats | boats | boats | boats', 1])
})

test('it is defined again for each time zone if it reads that, and for each region if it writes a number', () => {
  expect(
    visit(
      ({ timeZone, number }) =>
        () =>
          `${timeZone} ${number(0.5)}`,
    ),
  ).toEqual(['UTC 0.5 | Asia/Tokyo 0.5 | Asia/Tokyo 0,5 | UTC 0,5', 3])
  expect(
    visit(({ number }) => {
      const half = number(0.5)
      return () => half
    }),
  ).toEqual(['0.5 | 0.5 | 0,5 | 0,5', 2])
  expect(
    visit(({ time }) => {
      const closing = time(NIGHT)
      return () => closing
    }),
  ).toEqual(['10:30 PM | 7:30 AM | 07:30 | 22:30', 5])
})

test("a message keeps its zone around another visitor's, even one that throws", () => {
  const { around } = withFormat('en', ({ time }) => ({
    around: (inner) => `${time(NIGHT)} (${inner()}) ${time(NIGHT)}`,
  }))
  const [utc, tokyo] = VISITORS.map((formats) => around[BIND]({ locale: 'en', ...formats }))
  const failing = () => {
    expect(() => tokyo(undefined)).toThrow(TypeError)
    return tokyo(() => '')
  }
  expect(utc(failing)).toBe('10:30 PM (7:30 AM () 7:30 AM) 10:30 PM')
})

test('the helpers of an outer catalog serve a group in another language', () => {
  const [texts] = visit(({ time }) =>
    withFormat('de', (german) => () => `${time(NIGHT)}/${german.time(NIGHT)}`),
  )
  expect(texts).toBe('10:30 PM/22:30 | 7:30 AM/07:30 | 07:30/07:30 | 22:30/22:30')
})

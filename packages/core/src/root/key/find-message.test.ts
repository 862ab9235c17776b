import fc from 'fast-check'
import { expect, test } from 'vitest'
import { findMessage, Intl, LanguageMap } from '../../index.js'

const langOf = (messages) => new Intl(new LanguageMap({ $: 'English', ...messages }, 'en'))

const lang = langOf({
  kettle: { state: { hot: 'Hot' }, 'lid.open': 'Open', constructor: 'Maker' },
  'v1.2': { notes: 'Notes' },
  steps: ['Fill', { title: 'Boil' }],
  status: { 404: 'Not found' },
})

test.each([
  ['kettle.state.hot', 'Hot'],
  ['kettle.lid.open', 'Open'],
  ['kettle.constructor', 'Maker'],
  ['v1.2.notes', 'Notes'],
  ['steps.0', 'Fill'],
  ['steps.1.title', 'Boil'],
  ['status.404', 'Not found'],
])('finds %s', (key, text) => {
  expect(findMessage(lang, key)()).toBe(text)
})

test('starts from a group too, and takes a number', () => {
  expect(findMessage(lang.kettle, 'state.hot')()).toBe('Hot')
  expect(findMessage(lang.status, 404)()).toBe('Not found')
})

test.each([
  ...['', '.', 'kettle', 'kettle.', '.kettle.state.hot', 'kettle..state.hot', 'kettle.state.hot.call'],
  ...['steps.2', 'steps.map', 'steps.length', 'steps.constructor', 'kettle.state.toString'],
  ...['__proto__.toString', '__proto__.kettle.state.hot', 'constructor.assign'],
  ...['$languageMap.merge', '$preferences.0', '$getMessageFunction'],
  ...[null, undefined, Object.create(null), Symbol('key')],
])('finds nothing for %o', (key) => {
  expect(findMessage(lang, key)).toBeUndefined()
})

test('a key as written wins, then the longest name of a group', () => {
  const nested = { a: { b: { c: 'nested' } } }
  const grouped = { ...nested, 'a.b': { c: 'grouped' } }
  expect(findMessage(langOf({ ...grouped, 'a.b.c': 'written' }), 'a.b.c')()).toBe('written')
  expect(findMessage(langOf(grouped), 'a.b.c')()).toBe('grouped')
  expect(findMessage(langOf({ ...nested, 'a.b': { d: 'other' } }), 'a.b.c')()).toBe('nested')
})

test('every message of any catalog is found by its path', () => {
  const name = fc.stringMatching(/^[ab.]{1,3}$/)
  const { group } = fc.letrec((tie) => ({
    group: fc.dictionary(name, fc.oneof({ maxDepth: 3 }, fc.constant('text'), tie('group')), { maxKeys: 4 }),
  }))
  const paths = []
  const label = (value, path) => {
    if (typeof value === 'string') return paths[paths.push(path.join('.')) - 1]
    return Object.fromEntries(
      Object.entries(value).map(([key, child]) => [key, label(child, [...path, key])]),
    )
  }
  fc.assert(
    fc.property(group, (shape) => {
      paths.length = 0
      const lang = langOf(label(shape, []))
      expect(paths.map((path) => findMessage(lang, path)?.())).toEqual(paths)
    }),
    { seed: 1 },
  )
})

test('a key of a million dots costs a few hundred reads, and a long sentence is still a key', () => {
  let reads = 0
  const counting = new Proxy(Object.create(null), { getOwnPropertyDescriptor: () => void reads++ })
  expect(findMessage(counting, '.'.repeat(1e6))).toBeUndefined()
  expect(reads).toBeLessThan(300)

  const sentence = 'Wait. '.repeat(500)
  expect(findMessage(langOf({ help: { [sentence]: 'Found' } }), `help.${sentence}`)()).toBe('Found')
})

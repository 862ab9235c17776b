import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { withFormat } from '../../format/index.js'
import { icu } from '../../icu/index.js'
import { Intl, LanguageMap } from '../../index.js'
import { lazyLanguages } from '../../loader/index.js'

const CODES = ['en', 'fr', 'fr-CA', 'de', 'ar']
const VALUES = { who: 'Ann', n: 1234, day: Date.UTC(2030, 5, 30, 23) }

function crowded(map) {
  for (let region = 100; region < 120; region++) new Intl(map, [], { region: `${region}` })
  return map
}

/** Each makes one kind of message, with a label that tells whose it is. */
const KINDS = [
  (label) => label,
  () => null,
  (label) => (values) => `${label} ${values.who}`,
  (label) => () => JSON.parse(label),
  (label) => icu(`${label} {who}`),
  (label) => icu(`${label} {absent}`),
  (label) => icu(`${label} {unclosed`),
  (label) => icu(`${label} {who, number}`),
  (label) => icu(`${label} {n, plural, one {# one} other {# other}} {day, time, short}`),
  (label, code) => withFormat(code, (format) => (values) => `${label} ${format.date(values.day)}`),
]

const { shape } = fc.letrec((tie) => ({
  shape: fc.dictionary(fc.constantFrom('a', 'b', 'c', 'constructor'), tie('value'), {
    noNullPrototype: true,
  }),
  value: fc.oneof(
    { maxDepth: 3 },
    fc.nat(KINDS.length - 1),
    fc.array(fc.nat(KINDS.length - 1), { maxLength: 3 }),
    tie('shape'),
  ),
}))

function catalogOf(shape, code, label = code) {
  if (typeof shape === 'number') return KINDS[shape](label, code)
  const entries = Object.entries(shape).map(([key, child]) => [
    key,
    catalogOf(child, code, `${label}.${key}`),
  ])
  return Object.assign(Array.isArray(shape) ? [] : {}, Object.fromEntries(entries))
}

function everythingIn(value) {
  if (typeof value !== 'function') {
    const entries = []
    for (const key in value) entries.push([key, everythingIn(value[key])])
    return [Array.isArray(value), entries]
  }
  try {
    return value(VALUES)
  } catch (error) {
    return { throws: error.message }
  }
}

test('whoever came before, a request gets the text, the errors and the reports of a map of its own', () => {
  const visitor = fc.record({
    chain: fc.shuffledSubarray(CODES),
    timeZone: fc.constantFrom(undefined, 'Asia/Tokyo', 'America/Lima'),
    region: fc.constantFrom(undefined, 'CH', 'EG'),
  })
  const shapes = fc.tuple(...CODES.map(() => shape))
  const property = fc.property(shapes, fc.array(visitor, { minLength: 4 }), (shapes, visitors) => {
    const reports = []
    const catalogs = CODES.map((code, at) => [code, { $: code, ...catalogOf(shapes[at], code) }])
    const createMap = () =>
      new LanguageMap(catalogs[0][1], 'en')
        .merge(Object.fromEntries(catalogs))
        .withErrorHandler(({ code, key, language }) => reports.push([code, key, language]))
    const visit = (map, { chain, ...formats }) => [
      everythingIn(new Intl(map, chain, formats)),
      reports.splice(0),
    ]

    const server = crowded(createMap())
    for (const visitor of visitors) expect(visit(server, visitor)).toEqual(visit(createMap(), visitor))
  })
  fc.assert(property, { seed: 7, numRuns: 150 })
})

test('the order in which requests read keys never changes their text', () => {
  const names = ['a', 'b', '']
  const groupOf = (valueOf) => Object.fromEntries(names.map((name) => [name, valueOf(name)]))
  const catalog = (code) => ({
    $: code,
    ...groupOf((outer) => groupOf((inner) => `${code} ${outer}.${inner}`)),
  })
  const name = fc.constantFrom(...names)
  const request = fc.tuple(fc.constantFrom('en', 'fr'), fc.array(fc.tuple(name, name)))
  const property = fc.property(fc.array(request), (requests) => {
    const map = crowded(new LanguageMap(catalog('en'), 'en').merge({ fr: catalog('fr') }))
    for (const [code, paths] of requests) {
      const lang = new Intl(map, code)
      for (const [outer, inner] of paths) {
        expect(lang[outer][inner]()).toBe(`${code} ${outer}.${inner}`)
        expect(lang[outer][inner]).toBe(lang[outer][inner])
      }
    }
  })
  fc.assert(property, { seed: 11 })
})

test('a key that only one language has is not there for the others', () => {
  const map = crowded(
    new LanguageMap({ default: { $: 'en' }, en: 'default', fr: { $: 'fr', own: { a: 'A' } } }),
  )
  expect(new Intl(map, 'fr').own.a()).toBe('A')
  const english = new Intl(map, 'en')
  expect([english.own, 'own' in english, new Intl(map, ['en', 'fr']).own.a()]).toEqual([
    undefined,
    false,
    'A',
  ])
})

test('a name that no catalog has is not remembered', () => {
  const lang = new Intl(new LanguageMap({ $: 'en', known: 'Known' }, 'en'), 'en')
  const set = vi.spyOn(Map.prototype, 'set')
  const read = [lang.unknown, lang.known()]
  const remembered = set.mock.calls.map(([name]) => name)
  set.mockRestore()
  expect([read, remembered]).toEqual([[undefined, 'Known'], ['known']])
})

test('a call before load() says to load first, and only in development', async () => {
  const load = async () => ({ $: 'en', dialog: { ok: 'OK' } })
  const create = () => lazyLanguages(new LanguageMap({ $: 'en' }, 'en'), { en: { name: 'en', load } })
  const languages = create()
  const early = await new Intl(languages.languageMap, 'en')
  expect(() => early.dialog.ok()).toThrow(/"dialog.ok" was called before.*Await languages.load/)
  await languages.load('en')
  const lang = new Intl(languages.languageMap, 'en')
  expect([lang.dialog.ok(), lang.nope]).toEqual(['OK', undefined])

  vi.stubEnv('NODE_ENV', 'production')
  const inProduction = new Intl(create().languageMap, 'en')
  vi.unstubAllEnvs()
  expect(() => inProduction.dialog.ok()).toThrow(TypeError)
})

test('a catalog that is replaced shows in the next request', () => {
  const languages = lazyLanguages(new LanguageMap({ $: 'en', hi: icu('Hi {who}') }, 'en'), {})
  const greet = () => new Intl(crowded(languages.languageMap), 'en').hi(VALUES)
  expect(greet()).toBe('Hi Ann')
  languages.replace('en', { $: 'en', hi: icu('Hello {who}') })
  expect(greet()).toBe('Hello Ann')
})

import fc from 'fast-check'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { icu } from '../../icu/index.js'
import { Intl, LanguageMap } from '../../index.js'

afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
  vi.unstubAllEnvs()
})

/** Makes an `Intl` where there is a `window`, and so of plain objects. */
function inPage(map, chain) {
  vi.stubGlobal('window', {})
  const lang = new Intl(map, chain)
  vi.unstubAllGlobals()
  return lang
}

/** Gives a map a hundred other visitors. */
function crowded(map) {
  for (let region = 100; region < 200; region++) new Intl(map, [], { region: `${region}` })
  return map
}

const keysOf = (object, keys = []) => {
  for (const key in object) keys.push(key)
  return keys
}
const texts = (value) =>
  typeof value === 'function'
    ? value()
    : [Array.isArray(value), keysOf(value).map((key) => [key, texts(value[key])])]

test("a page, cold or warm, a server's first visitor and its hundredth get the same keys and text", () => {
  const key = fc.constantFrom('a', 'b', 'c', '404', '500', 'name', 'constructor')
  const { group } = fc.letrec((tie) => ({
    group: fc.dictionary(key, tie('value'), { maxKeys: 4, noNullPrototype: true }),
    value: fc.oneof(
      { maxDepth: 3 },
      fc.string(),
      fc.constant(null),
      fc.array(fc.string(), { maxLength: 3 }),
      tie('group'),
    ),
  }))
  const property = fc.property(
    group,
    group,
    group,
    fc.shuffledSubarray(['en', 'fr', 'de']),
    (en, fr, de, chain) => {
      const make = () =>
        new LanguageMap({ $: 'en', ...en }, 'en').merge({ fr: { $: 'fr', ...fr }, de: { $: 'de', ...de } })
      const [page, first, late] = [
        inPage(make(), chain),
        new Intl(make(), chain),
        new Intl(crowded(make()), chain),
      ]
      const warm = inPage(make(), chain)
      void [page.c, first.b]
      for (let reads = 0; reads < 1001; reads++) void warm.b
      expect(Object.keys(Object.getPrototypeOf(warm))).toContain('$')
      expect([page, warm, first].map(texts)).toEqual(Array(3).fill(texts(late)))
    },
  )
  fc.assert(property, { seed: 3, numRuns: 150 })
})

describe.each([
  ["a server's first visitor", (map) => map],
  ["a server's hundredth visitor", crowded],
  ['a page', (map) => (vi.stubGlobal('window', {}), map)],
])('%s', (_, prepare) => {
  const en = {
    $: 'English',
    days: ['a', 'b', 'c'],
    step: { then: 'Then', at: icu('{d, time, short}'), hi: icu('Hi {who}') },
  }
  const fr = { $: 'Français', days: ['1', '2', '3', '4'], step: { hi: icu('Salut {qui}') } }
  const make = (handler) =>
    prepare(new LanguageMap(en, 'en').merge({ fr, de: { $: 'Deutsch' } }).withErrorHandler(handler))

  test('keeps identity, and its groups have their own keys', () => {
    const lang = new Intl(make(), 'fr')
    expect([lang.step === lang.step, lang.step.at === lang.step.at, lang instanceof Intl]).toEqual([
      true,
      true,
      true,
    ])
    expect([Object.keys({ ...lang.step }), keysOf(lang), 'step' in lang, 'nope' in lang, lang.nope]).toEqual([
      ['hi', 'then', 'at'],
      ['$', 'days', 'step'],
      true,
      false,
      undefined,
    ])
    expect(lang.$changePreferences('de').$()).toBe('Deutsch')
  })

  test('a group is the same object however often the top level is read', () => {
    const lang = new Intl(make(), 'fr')
    expect(new Set(Array.from({ length: 2000 }, () => lang.step)).size).toBe(1)
  })

  test('takes properties of its own, and can be frozen', () => {
    const lang = Object.assign(new Intl(make(), 'fr'), { user: 'Ann' })
    expect([Object.keys(lang), lang.user, new Intl(lang, 'fr').user]).toEqual([['user'], 'Ann', undefined])
    Object.freeze(lang)
    expect([Object.isFrozen(lang), lang.$(), lang instanceof Intl]).toEqual([true, 'Français', true])
    expect(() => lang.$changePreferences('de')).toThrow(TypeError)
  })

  test('a key that was just read follows an own property, and a change of language', () => {
    const lang = new Intl(make(), 'fr')
    const names = [lang.$()]
    Object.defineProperty(lang, '$', { value: () => 'Own', configurable: true })
    names.push(lang.$())
    delete lang.$
    names.push(lang.$())
    names.push(lang.$changePreferences('de').$())
    expect(names).toEqual(['Français', 'Own', 'Français', 'Deutsch'])
  })

  test("a destructured message keeps its own visitor's time zone", () => {
    const map = make()
    const [tokyo, utc] = ['Asia/Tokyo', 'UTC'].map((timeZone) => new Intl(map, 'en', { timeZone }).step.at)
    expect([tokyo({ d: 0 }), utc({ d: 0 })].map((text) => text.slice(0, 4))).toEqual(['9:00', '12:0'])
  })

  test('`then` is a key like any other inside a group', async () => {
    expect((await new Intl(make(), 'fr')).step.then()).toBe('Then')
  })

  test.each([
    [['en'], 3],
    [['fr'], 4],
    [['en', 'fr'], 3],
    [['de'], 3],
  ])('the list of %j has %i items', (chain, length) => {
    expect(new Intl(make(), chain).days).toHaveLength(length)
  })

  test('a broken translation is one line in the console, however often it is called', () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    const map = make()
    for (let call = 0; call < 500; call++) expect(new Intl(map, 'fr').step.hi({ who: 'Ann' })).toBe('Hi Ann')
    expect(logged).toHaveBeenCalledExactlyOnceWith(
      expect.objectContaining({ code: 'MESSAGE_FAILED', key: 'step.hi' }),
    )
  })

  test('a missing argument names the key, the language and the argument', () => {
    expect(() => new Intl(make(), 'en').step.hi({})).toThrow(
      expect.objectContaining({
        code: 'MISSING_ARGUMENT',
        key: 'step.hi',
        language: 'en',
        message: expect.stringMatching(/step\.hi.*en.*who/),
      }),
    )
  })

  test.each([
    ['timeZone', 'Etc/Unknown'],
    ['timeZone', 'Eastern Standard Time'],
    ['timeZone', 'x'.repeat(1e6)],
    ['region', 'DEU'],
    ['region', {}],
  ])('the %s of case %# is reported once, and leaves the one before', (key, value) => {
    const handler = vi.fn()
    const before = new Intl(make(handler), 'en', { timeZone: 'Asia/Tokyo', region: 'GB' })
    const lang = new Intl(before, 'en', { [key]: value })
    expect([lang.$timeZone, lang.$region]).toEqual(['Asia/Tokyo', 'GB'])
    expect(new Intl(before.$languageMap, 'en', { [key]: value })[`$${key}`]).toBeUndefined()
    expect(handler).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ code: 'INVALID_VALUE', key }))
  })
})

test('visitors whose tags match alike share their messages, and a map holds on to no earlier visitor', () => {
  const map = new LanguageMap({ $: 'English' }, 'en').merge({ fr: { $: 'Français', hi: icu('Salut {who}') } })
  const { hi } = new Intl(map, 'fr')
  for (let i = 0; i < 100; i++) expect(new Intl(map, [`fr-x-${i}`]).hi).toBe(hi)
  expect(new Intl(crowded(map), 'fr').hi).not.toBe(hi)
})

test('a key that the default lacks is what the closest language says, for every visitor', () => {
  const map = new LanguageMap({
    default: { $: 'en' },
    en: 'default',
    fr: { $: 'fr', x: { a: 'A' } },
    de: { $: 'de', x: 'Text' },
  })
  const read = (map) => [texts(new Intl(map, ['fr', 'de']).x), texts(new Intl(map, ['de', 'fr']).x)]
  const expected = [[false, [['a', 'A']]], 'Text']
  expect([read(map), read(crowded(map))]).toEqual([expected, expected])
})

test.each([
  ['fr-BE', 'fr', 'ltr'],
  ['FR_ca', 'fr-CA', 'ltr'],
  ['ar-EG', 'ar', 'rtl'],
  ['uz-Arab', 'uz-Arab', 'rtl'],
  ['ar-Latn', 'ar-Latn', 'ltr'],
  ['??', 'en', 'ltr'],
])('an engine with no Intl matches %s by code, as %s', (preference, locale, dir) => {
  const codes = ['fr', 'fr_ca', 'ar', 'ar-Latn', 'uz-Arab']
  const map = new LanguageMap({ $: 'en' }, 'en').merge(
    Object.fromEntries(codes.map((code) => [code, { $: code }])),
  )
  vi.stubGlobal('Intl', undefined)
  const lang = new Intl(map, preference)
  expect([lang.$locale, lang.$dir]).toEqual([locale, dir])
})

test('in production an error keeps its code and its facts', () => {
  vi.stubEnv('NODE_ENV', 'production')
  expect(() => new LanguageMap({ $: 'x' }).merge({ fr: { $: 'x', then: 'y' } })).toThrow(
    expect.objectContaining({
      code: 'RESERVED_KEY',
      key: 'then',
      language: 'fr',
      message: 'RESERVED_KEY then fr',
    }),
  )
})

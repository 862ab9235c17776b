import fc from 'fast-check'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { icu } from '../../icu/index.js'
import { Intl, LanguageMap } from '../../index.js'
import { MEMO } from '../catalog/memo.js'

const bundle = vi.hoisted(() => ({ isBrowser: false }))
vi.mock('./request/index.js', async (original) => {
  const [server, browser] = [await original(), await import('./request/index.browser.js')]
  return {
    get requestLang() {
      return (bundle.isBrowser ? browser : server).requestLang
    },
  }
})

afterEach(() => {
  bundle.isBrowser = false
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
  vi.unstubAllEnvs()
})

/** Uses up a map's kept tables, as a server's first visitors do. */
function crowded(map) {
  for (let region = 100; region < 120; region++) new Intl(map, [], { region: `${region}` })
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

test('a table that is kept, one that is warm and one that is not kept give the same keys and text', () => {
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
      const [kept, warm, passing] = [make(), make(), crowded(make())].map((map) => new Intl(map, chain))
      void kept.c
      for (let reads = 0; reads < 1001; reads++) void warm.b
      expect(Object.keys(Object.getPrototypeOf(warm))).toContain('$')
      expect([texts(kept), texts(warm)]).toEqual([texts(passing), texts(passing)])
    },
  )
  fc.assert(property, { seed: 3, numRuns: 150 })
})

describe.each([
  ['a kept table', (map) => map],
  ["a request's table", crowded],
  ["a table that a browser's bundle does not keep", (map) => ((bundle.isBrowser = true), crowded(map))],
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

test('whatever visitors send, a map keeps at most 16 tables, and tags that match alike share one', () => {
  const map = new LanguageMap({ $: 'English' }, 'en').merge({ fr: { $: 'Français' } })
  for (let i = 0; i < 50_000; i++) new Intl(map, [`${i % 2 ? 'fr' : 'zz'}-x-${i}`])
  expect(map[MEMO].tables.size).toBe(2)
  const sizes = Array.from({ length: 900 }, (_, at) => {
    new Intl(map, 'fr', { region: `${100 + at}` })
    return map[MEMO].tables.size
  })
  expect([Math.max(...sizes), sizes.at(-1)]).toEqual([16, 0])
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

import { readFileSync } from 'node:fs'
import { describe, expect, test, vi } from 'vitest'
import DefaultIntl, { createMessages, findMessage, Intl, IntlError, LanguageMap } from '../../index.js'

const en = createMessages({
  $: 'English',
  welcome: 'Welcome!',
  bye: 'Bye',
  hello: (name) => `Hello ${name}!`,
  settings: { title: 'Settings', profile: { name: 'Name', age: (n) => `${n} years` } },
})
const fr = {
  $: 'Français',
  welcome: 'Bienvenue !',
  hello: (name) => `Bonjour ${name} !`,
  settings: { title: 'Réglages' },
}
const fr_ca = { $: 'Français (Canada)', welcome: 'Allô !', bye: '', settings: { profile: { name: 'Nom' } } }
const map = new LanguageMap(en, 'en').merge({ fr, fr_ca })

test('is the default export too', () => expect(DefaultIntl).toBe(Intl))

test('resolves each message on its own along the chain', () => {
  const lang = new Intl(map, ['fr-CA'])
  expect(lang.$preferences).toEqual(['fr_ca', 'fr'])
  expect([lang.$(), lang.welcome(), lang.hello('Ann'), lang.bye()]).toEqual([
    'Français (Canada)',
    'Allô !',
    'Bonjour Ann !',
    '',
  ])
  expect([lang.settings.title(), lang.settings.profile.name(), lang.settings.profile.age(3)]).toEqual([
    'Réglages',
    'Nom',
    '3 years',
  ])
  expect(lang).toBeInstanceOf(Intl)
})

test('without createGenerics only exact codes count', () => {
  expect(new Intl(map, ['FR-ca', 'en-GB'], false).$preferences).toEqual(['fr_ca'])
  expect(new Intl(map, ['FR-ca'], { createGenerics: false }).hello('Ann')).toBe('Hello Ann!')
})

test('a plain function is called with nothing in between, and may be destructured', () => {
  const { hello, welcome } = new Intl(map, ['fr-CA'])
  expect(hello).toBe(fr.hello)
  expect(welcome()).toBe('Allô !')
})

test('a string is literal', () => {
  expect(new Intl(new LanguageMap({ $: 'x', a: "{a} <b> '' $&" })).a()).toBe("{a} <b> '' $&")
})

test('$changePreferences changes one object, and keeps its formats', () => {
  const lang = new Intl(map, ['fr'], { timeZone: 'Asia/Tokyo' })
  const twin = new Intl(lang, ['fr'])
  expect(lang.$changePreferences(['en'])).toBe(lang)
  expect([lang.welcome(), lang.$locale, lang.$timeZone]).toEqual(['Welcome!', 'en', 'Asia/Tokyo'])
  expect([twin.welcome(), twin.$timeZone, twin.$languageMap]).toEqual(['Bienvenue !', 'Asia/Tokyo', map])
})

test('$getMessageFunction gives the function, or names the unknown key', () => {
  const lang = new Intl(map, ['fr'])
  expect(lang.$getMessageFunction('hello')).toBe(fr.hello)
  expect(() => lang.$getMessageFunction('nope')).toThrow(
    expect.objectContaining({ code: 'UNKNOWN_KEY', key: 'nope' }),
  )
})

test.each(['constructor', '__proto__', 'default', 'toString', '', '-', 'x'.repeat(1e6), null, 42])(
  'the odd preference %# matches nothing',
  (preference) => {
    const lang = new Intl(map, [preference])
    expect([lang.$preferences, lang.welcome()]).toEqual([[], 'Welcome!'])
  },
)

test('a preference with a comma does not poison the cache for two', () => {
  const fresh = new LanguageMap(en, 'en').merge({ fr, de: { $: 'Deutsch' } })
  new Intl(fresh, ['de,fr'])
  expect(new Intl(fresh, ['de', 'fr']).$preferences).toEqual(['de', 'fr'])
})

test.each([
  ['fr_ca', 'fr-CA', 'ltr'],
  ['ar', 'ar', 'rtl'],
  ['ckb', 'ckb', 'rtl'],
  ['uz-Arab', 'uz-Arab', 'rtl'],
  ['dv', 'dv', 'rtl'],
  ['ar-Latn', 'ar-Latn', 'ltr'],
  ['he_IL_x', 'he-IL', 'rtl'],
  ['1337', 'und', 'ltr'],
])('%s is the locale %s, written %s', (code, locale, dir) => {
  const lang = new Intl(map.merge({ [code]: { $: code } }), [code])
  expect([lang.$locale, lang.$dir]).toEqual([locale, dir])
})

describe('keys', () => {
  test.each(['name', 'length', 'default', 'constructor', 'toString', 'hasOwnProperty', '$price', 'plan.v2'])(
    '%s works',
    async (key) => {
      const keyed = new LanguageMap(
        { $: 'English', plan: 'Plan', [key]: 'en', group: { [key]: 'en' } },
        'en',
      ).merge({
        fr: { $: 'Français', [key]: 'fr' },
        de: { $: 'Deutsch', group: {} },
      })
      const [french, german] = [await new Intl(keyed, ['fr']), await new Intl(keyed, ['de'])]
      expect([french[key](), french.group[key](), german[key](), german.group[key](), french.plan()]).toEqual(
        ['fr', 'en', 'en', 'en', 'Plan'],
      )
      expect(french.$changePreferences(['de'])[key]()).toBe('en')
    },
  )

  test.each(['then', '__proto__', 'group.__proto__', '$preferences', '$dir'])(
    '%s is refused by name',
    (path) => {
      const json = path.split('.').reduceRight((inner, key) => `{"${key}":${inner}}`, '{"polluted":"yes"}')
      const refusal = expect.objectContaining({
        code: 'RESERVED_KEY',
        key: path,
        message: expect.stringContaining(path),
      })
      expect(() => new LanguageMap({ $: 'x', ...JSON.parse(json) })).toThrow(refusal)
      expect(() => map.merge({ fr: JSON.parse(json) })).toThrow(refusal)
      expect({}.polluted).toBeUndefined()
    },
  )

  test('every member is refused as a key', () => {
    const source = readFileSync(`${import.meta.dirname}/intl.ts`, 'utf8')
    const members = source.match(/interface IntlMembers[^]*?\n}/)[0].match(/\$\w+/g)
    expect(members.filter((member) => member in new Intl(map))).toHaveLength(8)
    for (const member of members) expect(() => new LanguageMap({ $: 'x', [member]: 'y' })).toThrow(member)
  })

  test('a number is text, a list is reached by index, and null is untranslated', () => {
    const json = new LanguageMap({ $: 'English', answer: 42, days: ['Mon', 'Tue'], bye: 'Bye' }).merge({
      fr: { $: 'Français', days: ['lun'], bye: null },
    })
    const lang = new Intl(json, ['fr'])
    expect([lang.answer(), lang.days.map((day) => day()), lang.bye()]).toEqual(['42', ['lun', 'Tue'], 'Bye'])
  })

  test('a translation of the wrong shape falls back', () => {
    const lang = new Intl(
      map.merge({ de: { $: 'Deutsch', settings: 'Einstellungen', welcome: { a: 'b' } } }),
      ['de'],
    )
    expect([lang.settings.title(), lang.welcome()]).toEqual(['Settings', 'Welcome!'])
  })

  test('so does one that comes after the default in a chain', () => {
    const odd = map.merge({ de: { $: 'Deutsch', settings: 'Einstellungen', welcome: { a: 'b' } } })
    const lang = new Intl(odd, ['en', 'de'])
    expect([lang.settings.title(), lang.welcome()]).toEqual(['Settings', 'Welcome!'])
  })

  test('findMessage finds messages and nothing else', () => {
    const lang = new Intl(map, ['fr'])
    expect([findMessage(lang, 'welcome')(), findMessage(lang.settings, 'title')()]).toEqual([
      'Bienvenue !',
      'Réglages',
    ])
    for (const key of [
      'nope',
      'settings',
      'constructor',
      'toString',
      '__proto__',
      '$changePreferences',
      '$locale',
    ]) {
      expect([findMessage(lang, key), findMessage(lang.settings, key)]).toEqual([undefined, undefined])
    }
  })
})

describe('with an error handler', () => {
  const boom = new Error('boom')
  const fail = () => {
    throw boom
  }
  function reporting(preferences, more = {}) {
    const handler = vi.fn()
    const lang = new Intl(map.withErrorHandler(handler).merge(more), preferences)
    return [lang, () => handler.mock.calls.map(([{ code, key, language }]) => [code, key, language]), handler]
  }

  test('a throwing translation falls to the next language, and is reported', () => {
    const [lang, reports, handler] = reporting(['fr-CA'], { fr_ca: { hello: fail } })
    expect(lang.hello('Ann')).toBe('Bonjour Ann !')
    expect(reports()).toEqual([['MESSAGE_FAILED', 'hello', 'fr_ca']])
    expect(handler.mock.calls[0][0]).toBeInstanceOf(IntlError)
    expect(handler.mock.calls[0][0].cause).toBe(boom)
  })

  test('the default language has nothing to fall to, and throws', () => {
    const [lang] = reporting(['fr'], { fr: { hello: fail }, en: { hello: fail } })
    expect(() => lang.hello('Ann')).toThrow(boom)
  })

  test('a missing translation is reported when it is used, unless a region leans on its language', () => {
    const [lang, reports] = reporting(['fr-CA'])
    lang.hello('Ann')
    expect(reports()).toEqual([])
    expect(lang.settings.profile.age(3)).toBe('3 years')
    expect(reports()).toEqual([['MISSING_TRANSLATION', 'settings.profile.age', 'fr_ca']])
  })
})

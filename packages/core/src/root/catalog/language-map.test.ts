import { execFileSync } from 'node:child_process'
import fc from 'fast-check'
import { JSDOM } from 'jsdom'
import { describe, expect, test } from 'vitest'
import { icu } from '../../icu/index.js'
import { Intl, LanguageMap } from '../../index.js'

const en = { $: 'English', a: 'A', group: { b: 'B', c: 'C' } }
const map = new LanguageMap({ default: en, fr_CA: { $: 'Canadien', a: 'a' }, en: 'default' })
const invalid = (text) =>
  expect.objectContaining({ code: 'INVALID_CATALOG', message: expect.stringContaining(text) })

test('reports codes as declared, and compares them loosely', () => {
  expect([map.availables, map.default, map.messages('FR-ca').a]).toEqual([['fr_CA', 'en'], 'en', 'a'])
  expect(['fr-ca', 'EN', 'fr', 'default', 'constructor'].map((code) => map.contains(code))).toEqual([
    true,
    true,
    false,
    false,
    false,
  ])
  for (const code of [undefined, 'en', 'default', 'zz', 'constructor']) expect(map.messages(code)).toEqual(en)
})

test('is immutable', () => {
  const source = structuredClone(en)
  const own = new LanguageMap(source, 'en')
  source.group.b = 'changed'
  own.availables.push('zz')
  own.merge({ en: { a: 'changed' }, fr: { $: 'Français' } })
  expect(() => (own.messages().group.b = 'changed')).toThrow(TypeError)
  expect([own.messages(), own.availables]).toEqual([en, ['en']])
})

test('refuses two defaults, no default, and a language with no name', () => {
  expect(() => new LanguageMap({ default: en, en: 'default', us: 'default' })).toThrow(
    invalid('"en" and "us"'),
  )
  expect(() => new LanguageMap({ fr: en })).toThrow(invalid('"default"'))
  expect(() => new LanguageMap({ a: 'A' }, 'en')).toThrow(invalid('"$"'))
  expect(() => map.merge({ de: { a: 'x' } })).toThrow(invalid('"de"'))
})

test('merges deeply, under any spelling, and copies new keys into the default', () => {
  const merged = map.merge({
    'fr-ca': { group: { b: 'b', d: 'd' } },
    EN: { group: { c: 'See' } },
    default: { a: 'Ay' },
  })
  expect(merged.availables).toEqual(['fr_CA', 'en'])
  expect(merged.messages()).toEqual({ $: 'English', a: 'Ay', group: { b: 'B', c: 'See', d: 'd' } })
  expect(merged.messages('fr_CA')).toEqual({ $: 'Canadien', a: 'a', group: { b: 'b', d: 'd' } })
})

describe('toString', () => {
  function throughPage(map, codes) {
    const { window } = new JSDOM(`<script>window.sent = ${map.toString(codes)}</script><p>`, {
      runScripts: 'dangerously',
    })
    expect(window.document.querySelector('p')).not.toBeNull()
    return new LanguageMap(window.sent)
  }

  test('sends the default and the named languages whole, and the others by name', () => {
    expect(throughPage(map, []).messages('fr_CA')).toEqual({ $: 'Canadien' })
    expect(throughPage(map, ['fr-ca']).messages('fr_CA')).toEqual({ $: 'Canadien', a: 'a' })
    expect(throughPage(map, []).messages('en')).toEqual(en)
    expect(throughPage(map).availables).toEqual(map.availables)
  })

  test('any text survives a script element', () => {
    const piece = fc.constantFrom(
      '</script>',
      '</SCRIPT ',
      '<!--',
      '<script>',
      '-->',
      '"',
      "'",
      '`',
      '\\',
      '\n',
      '\r',
      '\u2028',
      '\0',
      '\ud800',
      '$&',
      '${a}',
      'é',
    )
    const text = fc.array(piece, { maxLength: 6 }).map((pieces) => pieces.join(''))
    fc.assert(
      fc.property(text, text, (key, value) => {
        const catalog = { $: value, [key]: value, list: [value] }
        expect(throughPage(new LanguageMap(catalog)).messages()).toEqual(catalog)
      }),
      { seed: 1, numRuns: 60 },
    )
  })

  test('every form of function survives', () => {
    const forms = String.raw`({ $: 'x',
      arrow: (n) => '</script>' + n, bare: n => "<!--<script>" + n, classic: function (n) { return 'c' + n },
      named: function named(n) { return 'n' + n }, method(n) { return 'm' + n }, 'a => b'(n) { return 'q' + n },
      functional(n) { return 'f' + n }, é: é => 'u' + é, pattern: (n) => /(?<!--)1/u.test(n) + '',
    })`
    const catalog = (0, eval)(forms)
    const lang = new Intl(throughPage(new LanguageMap(catalog)))
    for (const key of Object.keys(catalog).slice(1)) expect(lang[key]('1')).toBe(catalog[key]('1'))
  })

  test('works under tsx, which names inner functions through a helper', () => {
    const source = execFileSync('npx', ['tsx', `${import.meta.dirname}/fixtures/print-map.ts`], {
      encoding: 'utf8',
    })
    expect(source).toContain('__name(')
    expect((0, eval)(source).default.shout('hi')).toBe('HI')
  })

  test('refuses a message that is known to have a closure', () => {
    expect(() => new LanguageMap({ $: 'x', hi: icu('Hi {n}') }).toString()).toThrow(/"hi".*intl-state build/)
  })
})

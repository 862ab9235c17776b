import { createRequire } from 'node:module'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import * as ours from '../../index.js'

const theirs = createRequire(import.meta.url)('intl-ts')

const KEYS = ['a', 'b', 'c', 'd']
const CODES = ['fr', 'fr_ca', 'fr_be', 'de', 'de_at', 'eo']
const message = fc
  .tuple(fc.stringMatching(/^[a-z ]{0,6}$/), fc.boolean())
  .map(([text, isFunction]) => (isFunction ? (0, eval)(`n => '${text}' + n`) : text))
const catalog = fc.dictionary(fc.constantFrom(...KEYS), message, { noNullPrototype: true })
const named = fc.tuple(fc.stringMatching(/^[A-Z]{3}$/), catalog).map(([$, messages]) => ({ $, ...messages }))
// One merge that names the default twice has no right answer, and the two libraries differ on it.
const additions = fc
  .dictionary(fc.constantFrom(...CODES, 'en', 'default'), named, { maxKeys: 3 })
  .filter((added) => !(added.en && added.default))
const preference = fc.constantFrom(
  'fr',
  'FR',
  'fr-CA',
  'fr_ca',
  'fr-BE',
  'fr-CH',
  'de',
  'de-AT',
  'de-AT-1996',
  'eo',
  'en',
  'en-US',
  'zz',
  'default',
)
const preferences = fc.array(preference, { maxLength: 4 })

function observe(
  { default: Intl, LanguageMap },
  [first, code, merges, asked, askedLater, createGenerics, sent],
) {
  // With the general languages offered, no preference needs a sibling region, which only we would take.
  const general = { fr: { $: 'Français' }, de: { $: 'Deutsch' } }
  const map = merges.reduce((map, added) => map.merge(added), new LanguageMap(first, code).merge(general))
  const texts = (lang) => [
    lang.$preferences.slice(),
    ...Object.keys(map.messages())
      .sort()
      .map((key) => [lang[key](7), lang.$getMessageFunction(key)(7)]),
  ]
  const lang = new Intl(map, asked, createGenerics)
  return {
    map: [
      map.availables,
      map.default,
      [...CODES, 'en', 'default'].map((code) => [map.contains(code), map.messages(code)]),
    ],
    lang: texts(lang),
    copy: texts(new Intl(lang, askedLater)),
    changed: texts(lang.$changePreferences(askedLater, createGenerics)),
    sent: texts(new Intl(new LanguageMap((0, eval)(`(${map.toString(sent)})`)), asked)),
  }
}

test('behaves as intl-ts 4.3.2 does', () => {
  const program = fc.tuple(
    named,
    fc.constantFrom('en', undefined),
    fc.array(additions, { maxLength: 3 }),
    preferences,
    preferences,
    fc.boolean(),
    fc.option(fc.subarray(CODES), { nil: undefined }),
  )
  fc.assert(
    fc.property(program, (input) => {
      expect(observe(ours, input)).toEqual(observe(theirs, input))
    }),
    { seed: 2, numRuns: 1000 },
  )
})

import { match } from '@formatjs/intl-localematcher'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Intl, LanguageMap } from '../../index.js'

function chain(offered, asked) {
  const [first, ...others] = offered.split(' ')
  const map = new LanguageMap({ $: first }, first).merge(
    Object.fromEntries(others.map((code) => [code, { $: code }])),
  )
  return new Intl(map, asked.split(' ')).$preferences.join(' ')
}

test.each([
  // General codes, and a sibling only when there is nothing closer
  ['en fr fr-CA fr-CH', 'fr-CA', 'fr-CA fr'],
  ['en fr fr-CA', 'fr-BE', 'fr'],
  ['en fr fr-FR', 'fr', 'fr'],
  ['en fr-CA', 'fr', 'fr-CA'],
  ['en fr-CA fr-FR', 'fr-BE', 'fr-FR'],
  ['en pt-BR', 'pt', 'pt-BR'],
  ['en de', 'de-DE-u-co-phonebk', 'de'],
  ['en de-x-formal de', 'de-AT', 'de'],
  ['en de de-x-formal', 'de-x-formal', 'de-x-formal de'],
  // Scripts
  ['en zh-CN zh-TW', 'zh-MO', 'zh-TW'],
  ['en zh-CN zh-TW zh-HK', 'zh-MO', 'zh-HK'],
  ['en zh-CN zh-TW', 'zh-Hant', 'zh-TW'],
  ['en zh-CN zh-TW', 'zh-Hans-HK', 'zh-CN'],
  ['en zh-CN zh-TW', 'zh-SG', 'zh-CN'],
  ['en zh zh-Hant', 'zh-TW', 'zh-Hant zh'],
  ['en zh-CN', 'zh-TW', ''],
  ['en sr sr-Latn', 'sr-Latn-RS', 'sr-Latn sr'],
  ['en sr sr-Latn', 'sr-RS', 'sr'],
  ['en sr-Cyrl', 'sr-Latn', 'sr-Cyrl'],
  ['en sr-Cyrl sr-Latn', 'sr-Latn', 'sr-Latn'],
  // Regional groups
  ['en ar ar-MA', 'ar-DZ', 'ar-MA ar'],
  ['en es-ES es-419', 'es-CL', 'es-419'],
  ['en es-ES es-419', 'es-ES', 'es-ES'],
  ['en es es-MX es-419', 'es-MX', 'es-MX es-419 es'],
  ['en es es-MX', 'es-CL', 'es-MX es'],
  ['en pt-BR pt-PT', 'pt-AO', 'pt-PT'],
  ['en en-GB', 'en-AU', 'en-GB en'],
  ['en en-GB', 'en-CA', 'en'],
  ['en en-US', 'en', 'en'],
  // Legacy codes
  ['en no', 'nb-NO', 'no'],
  ['en nb', 'no', 'nb'],
  ['en nb nn', 'nn-NO', 'nn'],
  ['en he', 'iw-IL', 'he'],
  ['en tl', 'fil', 'tl'],
  // As people and systems spell them
  ['en pt-BR', 'PT-br', 'pt-BR'],
  ['en fr fr_ca', 'fr_CA.UTF-8', 'fr_ca fr'],
  ['en de', 'de-AT@posix', 'de'],
  ['en sr sr-Latn', 'sr_RS.UTF-8@latin', 'sr-Latn sr'],
  ['en de', 'C POSIX * und und-DE constructor', ''],
  ['en pirate_talk 1337', 'Pirate-Talk-loud 1337 7331', 'pirate_talk 1337'],
  // A pseudo-language comes only when asked for
  ['en en-XA', 'en-AU', 'en'],
  ['en en-XA', 'en-XA', 'en-XA en'],
  // An earlier near match beats a later exact one
  ['en it fr-CA', 'it-CH en', 'it en'],
  ['en it fr-CA', 'fr it', 'fr-CA it'],
])('offered %s, asked %s: %s', (offered, asked, expected) => expect(chain(offered, asked)).toBe(expected))

test('never throws, and gives offered codes once each', () => {
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.stringMatching(/^(en|zh|x|u|[-_.@]|[A-Za-z0-9]{1,9}){1,8}$/),
  )
  const map = new LanguageMap({ $: 'en' }, 'en').merge({ zh: { $: 'zh' }, 'zh-TW': { $: 'tw' } })
  fc.assert(
    fc.property(fc.array(text), (asked) => {
      const { $preferences } = new Intl(map, asked)
      expect($preferences).toEqual([...new Set($preferences)].filter((code) => map.availables.includes(code)))
    }),
    { seed: 3, numRuns: 500 },
  )
})

const FAMILIES = [
  'en en-US en-GB en-AU en-CA en-IN en-NZ en-PH',
  'es es-ES es-419 es-MX es-AR es-US es-GQ',
  'pt pt-BR pt-PT pt-AO pt-MZ',
  'zh zh-CN zh-TW zh-HK zh-MO zh-SG zh-Hans zh-Hant',
  'fr fr-FR fr-CA fr-BE fr-CH',
  'de de-DE de-AT de-CH',
  'sr sr-Latn sr-Cyrl sr-RS sr-Latn-RS',
  'ar ar-EG ar-SA ar-MA ar-DZ',
  'nb no nb-NO',
  'he iw he-IL',
].map((family) => family.split(' '))

test('agrees with FormatJS on 5,000 generated cases, but for the documented differences', () => {
  const cases = fc
    .constantFrom(...FAMILIES)
    .chain((family) =>
      fc.tuple(fc.shuffledSubarray(family, { minLength: 1, maxLength: 3 }), fc.constantFrom(...family)),
    )
  const kinds = {}
  for (const [offered, asked] of fc.sample(cases, { seed: 4, numRuns: 5000 })) {
    const ours = chain(`ja ${offered.join(' ')}`, asked).split(' ')[0] || 'ja'
    const theirs = match([asked], ['ja', ...offered], 'ja')
    const full = (code) => new globalThis.Intl.Locale(code.replace(/^no/, 'nb')).maximize()
    let kind = `${offered} <- ${asked}: ${ours} / ${theirs}`
    if (`${full(ours)}` === `${full(theirs)}`) kind = 'same'
    else if (ours === 'zh' && theirs === 'ja') kind = 'general code in another script'
    else if (match([asked], ['ja', ours, theirs], 'ja') === ours) kind = 'tie'
    kinds[kind] = (kinds[kind] ?? 0) + 1
  }
  expect(kinds).toEqual({ same: 4967, tie: 9, 'general code in another script': 24 })
})

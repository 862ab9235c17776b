import { expect, test } from 'vitest'
import { project } from '../fixtures/project.js'

test('a filled language is complete, keeps its true coverage, and leaves English its plural rules', async () => {
  const { lang, manifest, languages, languageMap } = await project({
    'en.json': { hi: 'Hi', bye: 'Bye', sea: { boats: '{n, plural, one {# boat} other {# boats}}' } },
    'en/help.ts': 'export default { title: "Help", page: (n: number) => `Page ${n}` }',
    'uk.json': { hi: 'Привіт' },
    'uk/help.json': { title: 'Довідка' },
    'fr.json': { bye: 'Salut' },
    'fr-CA.json': { hi: 'Allô' },
  }).built({ fillGaps: true })

  const uk = lang('uk')
  expect([uk.hi(), uk.bye(), uk.sea.boats({ n: 31 }), uk.help.page(2)]).toEqual([
    'Привіт',
    'Bye',
    '31 boats',
    'Page 2',
  ])
  expect(languageMap.messages('uk').bye).toBe('Bye')
  expect(manifest.languages.uk).toMatchObject({ complete: true, namespaces: { help: { complete: false } } })
  expect(languages.find(({ code }) => code === 'uk').percent).toBe(40)
  expect([lang('fr-CA').bye(), manifest.languages['fr-CA'].complete]).toEqual(['Salut', false])
})

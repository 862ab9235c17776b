import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, onTestFinished, test } from 'vitest'
import { load } from '../fixtures/project.js'

const { Intl } = load('@intl-state/core')

// Folders like these are deployed and cached. Never build them again: add one for each new format. In the first,
// the languages' own catalogs are packed, and have a group that is made when it is first read.
describe.each([
  ['format-2', true],
  ['format-2-gaps', false],
])('%s', (name, needsDefault) => {
  const folder = join(import.meta.dirname, '../fixtures', name)
  const { manifest } = load(join(folder, 'manifest.js'))

  function expectWhole(lang) {
    const day = new Date('2030-06-30T22:30:00Z')
    expect([
      lang.$(),
      lang.files({ n: 0 }),
      lang.k499(),
      lang.page.k499(),
      lang.bye(),
      lang.due({ day }),
    ]).toEqual(['français', '0 fichier', 'fr', 'fr', 'Bye', 'Due Jul 1, 2030'])
    const settings = lang['views/settings']
    expect([settings.title(), settings.hello('Ann')]).toEqual(['Réglages', 'Hello Ann!'])
  }

  test('the language route serves it', async () => {
    const server = createServer(load('@intl-state/core/server').languageRoute(folder)).listen(0, '127.0.0.1')
    onTestFinished(() => void server.close())
    await once(server, 'listening')
    for (const encoding of ['br', 'gzip', 'identity']) {
      const url = `http://127.0.0.1:${server.address().port}/lang/fr-BE`
      const response = await fetch(url, { headers: { 'accept-encoding': encoding } })
      expect(await response.text()).toBe(
        readFileSync(join(folder, `fr.${manifest.languages.fr.hash}.js`), 'utf8'),
      )
    }
  })

  test('the loader opens it', async () => {
    const { remoteLanguages } = load('@intl-state/core/loader')
    const languages = remoteLanguages(manifest, { baseUrl: `${pathToFileURL(folder)}`, extension: '.js' })
    const store = new (load('@intl-state/mobx').LangStore)({
      languages,
      preferences: ['fr'],
      timeZone: 'Asia/Tokyo',
    })
    await store.load('views/settings')
    expectWhole(store.lang)
    expect([languages.isLoaded('en'), store.outdated]).toEqual([needsDefault, false])
  })

  test('its index holds every language and namespace', () => {
    expectWhole(new Intl(load(join(folder, 'index.js')).languageMap, 'fr', { timeZone: 'Asia/Tokyo' }))
  })
})

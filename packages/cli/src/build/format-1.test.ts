import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'
import { load } from '../fixtures/project.js'

// Folders like this one are deployed and cached. Never build it again: add one for each new format.
const folder = join(import.meta.dirname, '../fixtures/format-1')
const { manifest } = load(join(folder, 'manifest.js'))
const { Intl } = load('@intl-state/core')

test('the language route serves a folder of format 1', async () => {
  const server = createServer(load('@intl-state/core/server').languageRoute(folder)).listen(0, '127.0.0.1')
  onTestFinished(() => void server.close())
  await once(server, 'listening')
  const { hash } = manifest.languages.fr.namespaces['views/settings']
  for (const encoding of ['br', 'gzip', 'identity']) {
    const url = `http://127.0.0.1:${server.address().port}/lang/fr-BE/views/settings`
    const response = await fetch(url, { headers: { 'accept-encoding': encoding } })
    expect(await response.text()).toBe(readFileSync(join(folder, `fr/views/settings.${hash}.js`), 'utf8'))
  }
})

test('the loader opens a folder of format 1', async () => {
  const { remoteLanguages } = load('@intl-state/core/loader')
  const languages = remoteLanguages(manifest, { baseUrl: `${pathToFileURL(folder)}`, extension: '.js' })
  await languages.load('fr', 'views/settings')
  const lang = new Intl(languages.languageMap, 'fr', { timeZone: 'Asia/Tokyo' })
  expect([lang.$(), lang.files({ n: 0 }), lang.hello('Ann')]).toEqual(['Français', '0 fichier', 'Hello Ann!'])
  expect(lang.due(new Date('2030-06-30T22:30:00Z'))).toBe('Due Jul 1, 2030')
})

test('the index of format 1 holds every language and namespace', () => {
  const lang = new Intl(load(join(folder, 'index.js')).languageMap, 'fr')
  expect(lang['views/settings'].title()).toBe('Réglages')
})

import { rmSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { expect, test, vi } from 'vitest'
import { builtFolder } from '../../../../test/support/built-folder.js'
import { Intl } from '../index.js'
import { preloadUrls } from '../server/index.js'
import { remoteLanguages } from './index.js'

// Node imports no http: URL, so these load from files. The browser tests load from the route.
const MODULES = {
  en: [{ $: 'English', a: 'a-en', b: 'b-en' }, true],
  fr: [{ $: 'Français', a: 'a-fr', b: 'b-fr' }, true],
  fr_ca: [{ $: 'Canadien', a: 'a-ca' }, false],
  eo: [{ $: 'Esperanto', a: 'a-eo' }, false],
  'en/help me': [{ title: 'Help' }, true],
  'fr/help me': [{ title: 'Aide' }, false],
}

function setup(options) {
  const built = builtFolder(MODULES)
  const languages = remoteLanguages(built.manifest, {
    baseUrl: `${pathToFileURL(built.folder)}/`,
    extension: '.js',
    ...options,
  })
  const held = () => languages.languageMap.availables.filter((code) => languages.isLoaded(code)).join()
  return { ...built, languages, held }
}

test('knows every code and name before it loads anything', () => {
  const { languages, held } = setup()
  const { languageMap } = languages
  expect(languageMap.availables.map((code) => languageMap.messages(code).$)).toEqual([
    'English',
    'Français',
    'Canadien',
    'Esperanto',
  ])
  expect([languageMap.default, held(), languages.isLoaded('de')]).toEqual(['en', '', false])
})

test.each([
  [['fr-CA', 'en'], 'fr,fr_ca', 'a-ca b-fr'],
  [['eo'], 'en,eo', 'a-eo b-en'],
  [['en', 'fr'], 'en', 'a-en b-en'],
  [['de'], 'en', 'a-en b-en'],
])('%j needs only %s', async (preferences, codes, text) => {
  const { languages, held } = setup()
  await languages.load(preferences)
  const lang = new Intl(languages.languageMap, preferences)
  expect([held(), `${lang.a()} ${lang.b()}`]).toEqual([codes, text])
})

test('the URLs to preload are those it will ask for', () => {
  const { manifest } = builtFolder(MODULES)
  const urls = preloadUrls(remoteLanguages(manifest), {
    preferences: ['fr-CA'],
    namespaces: ['help me', 'no namespace'],
  })
  expect(urls.map((url) => url.split('?')[0])).toEqual([
    '/lang/fr_ca',
    '/lang/fr',
    '/lang/fr/help%20me',
    '/lang/en/help%20me',
  ])
  expect(urls[1]).toBe(`/lang/fr?v=${manifest.languages.fr.hash}`)
})

test('a language that a deploy made partial brings the default with it', async () => {
  const { languages, write, manifest, folder } = setup()
  rmSync(`${folder}/fr.${manifest.languages.fr.hash}.js`)
  write('fr.js', 'export default { $: "Français", a: "new" }; export const complete = false')
  await languages.load('fr')
  const lang = new Intl(languages.languageMap, 'fr')
  expect([lang.a(), lang.b()]).toEqual(['new', 'b-en'])
})

test('a retry gets past a module that the engine remembers', async () => {
  const { languages, write, held, manifest } = setup()
  const file = `fr.${manifest.languages.fr.hash}.js`
  write(file, 'export const oops = 1')
  await expect(languages.load('fr')).rejects.toThrow(/"fr" from file:.*no catalog/)
  write(file, 'export const messages = { $: "Français" }')
  await languages.load('fr')
  expect(held()).toBe('fr')
})

test('its error handler outlives loads', async () => {
  const errorHandler = vi.fn()
  const { languages } = setup({ errorHandler })
  await languages.load('eo')
  new Intl(languages.languageMap, 'eo').b()
  expect(errorHandler).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ key: 'b', language: 'eo' }))
})

test.each([{ format: 3 }, { default: 'de' }, { languages: undefined }])(
  'refuses a manifest with %j',
  (change) => {
    const { manifest } = builtFolder(MODULES)
    expect(() => remoteLanguages({ ...manifest, ...change })).toThrow(
      expect.objectContaining({ code: 'INVALID_MANIFEST' }),
    )
  },
)

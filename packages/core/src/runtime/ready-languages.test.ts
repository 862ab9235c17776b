import { expect, test, vi } from 'vitest'
import { Intl } from '../index.js'
import { readyLanguages } from './ready-languages.js'

function version(text, hot) {
  const load = ($, messages) => async () => ({ default: { $, ...messages } })
  const catalogs = [
    { code: 'en', namespace: '', load: load('English', { a: 'A', b: 'B' }) },
    { code: 'fr', namespace: '', load: load('Français', { a: text }) },
  ]
  return readyLanguages({ en: 'English', fr: 'Français' }, catalogs, hot)
}

test.each([
  ['hands data to the next version', () => ({})],
  ['has no data, as Metro', () => undefined],
])('a hot update keeps the loader and its error handler, where the bundler %s', async (_, newData) => {
  let dispose
  const hot = (data) => ({ data, dispose: (callback) => (dispose = callback) })
  const languages = version('first', hot())
  const handler = vi.fn()
  languages.setErrorHandler(handler)
  await languages.load('fr')
  const french = () => new Intl(languages.languageMap, 'fr')

  for (const text of ['second', 'third']) {
    const data = newData()
    dispose(data)
    expect(version(text, hot(data))).toBe(languages)
    await expect.poll(() => french().a()).toBe(text)
  }
  french().b()
  expect(handler).toHaveBeenCalledWith(expect.objectContaining({ code: 'MISSING_TRANSLATION' }))
  expect(Object.keys(globalThis)).not.toContain('intlStateLanguages')
})

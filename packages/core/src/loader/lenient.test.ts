import { cpSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { expect, test, vi } from 'vitest'
import { builtFolder } from '../../../../test/support/built-folder.js'
import { LangStore } from '../../../mobx/src/store.js'
import { icu } from '../icu/index.js'
import { findMessage, Intl, LanguageMap } from '../index.js'
import { remoteLanguages } from './index.js'
import { lenient } from './lenient.js'

test('whatever another build did to a key, calling it gives text', () => {
  const catalog = {
    $: 'B',
    sum: icu('Total {n} of {all}'),
    user: ({ name }) => name.toUpperCase(),
    link: icu('<a>Here</a>'),
    wasGroup: 'Text',
    wasText: { name: 'Name' },
    days: ['Mon'],
  }
  const lang = Object.create(lenient(new Intl(new LanguageMap(catalog, 'en')), ''))
  expect([
    lang.sum({ n: 1, all: 2 }),
    lang.sum(),
    lang.sum({ n: 1 }),
    lang.user(),
    lang.link(),
    lang.gone(),
    lang.gone.for.good(),
    lang.wasGroup.name(),
    lang.wasText(),
    lang.wasText.name(),
    lang.days.map((day) => day()),
    lang.days[1](),
  ]).toEqual([
    'Total 1 of 2',
    'Total … of …',
    'Total 1 of …',
    '…',
    'link',
    'gone',
    'gone.for.good',
    'wasGroup.name',
    'wasText',
    'Name',
    ['Mon'],
    'days.1',
  ])
  expect([lang.$locale, Object.keys(lang.wasText), lang.then]).toEqual(['en', ['name'], undefined])
  expect([findMessage(lang, 'wasText.name')(), findMessage(lang, 'gone')]).toEqual(['Name', undefined])
})

const build = (till, format) =>
  builtFolder({ en: [{ $: 'English', hi: 'Hi' }, true], 'en/till': [till, true] }, { format })

test.each([1, 2])(
  "a host with another build, of format %i, makes the store outdated until it has the page's",
  async (format) => {
    const [host, page] = [build({ coupon: 'Coupon' }, format), build({ gate: 'Gate' }, 2)]
    const errorHandler = vi.fn()
    const baseUrl = `${pathToFileURL(host.folder)}`
    const store = new LangStore({
      languages: remoteLanguages(page.manifest, { baseUrl, extension: '.js', errorHandler }),
    })
    await store.load('till')
    expect([store.lang.till.gate(), store.lang.hi(), store.status, store.outdated]).toEqual([
      'till.gate',
      'Hi',
      'ready',
      true,
    ])
    expect(errorHandler).toHaveBeenCalledWith(
      expect.objectContaining({ code: 'OUTDATED_CATALOG', language: 'en' }),
    )

    cpSync(page.folder, host.folder, { recursive: true })
    await store.load()
    expect([store.lang.till.gate(), store.outdated]).toEqual(['Gate', false])
  },
)

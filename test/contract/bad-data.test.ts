import { LanguageMap } from '@intl-state/core'
import { lazyLanguages } from '@intl-state/core/loader'
import { describe, expect, test, vi } from 'vitest'
import { adapters } from './adapters.js'
import { catalog, eagerLanguages, settle } from './network.js'
import { expectQuietConsole } from './quiet-console.js'

expectQuietConsole()

const NIGHT = new Date('2030-06-30T22:30:00Z')

describe.each(adapters)('$name', ({ create }) => {
  test('a time zone or region that is not valid is reported once, and leaves the one before in force', () => {
    const handler = vi.fn()
    const app = create({
      languages: eagerLanguages().withErrorHandler(handler),
      timeZone: 'Asia/Tokyo',
      region: 'DEU',
    })
    for (const timeZone of ['Etc/Unknown', 'Etc/Unknown']) app.updateFormats({ timeZone })
    expect([app.lang().day(NIGHT), app.snapshot()]).toEqual([
      'Jul 1, 2030',
      { preferences: [], namespaces: [], timeZone: 'Asia/Tokyo' },
    ])
    expect(handler.mock.calls.map(([{ code, key }]) => `${code} ${key}`)).toEqual([
      'INVALID_VALUE region',
      'INVALID_VALUE timeZone',
    ])
  })

  /** A host whose answers come when the test says, long after their time is up. */
  function slowHost(options) {
    const answers = []
    const load = () => new Promise((resolve) => answers.push(() => resolve(catalog('fi'))))
    const languages = lazyLanguages(
      new LanguageMap(catalog('en'), 'en'),
      { fi: { name: 'FI', load } },
      { timeout: 20 },
    )
    return { answers, app: create({ languages, ...options }) }
  }

  test('an answer that comes too late serves the next try', async () => {
    const { app, answers } = slowHost()
    expect(await app.pick('fi')).toBe(false)
    answers[0]()
    await settle()
    expect([app.status().status, app.lang().welcome()]).toEqual(['error', 'welcome-en'])
    expect([await app.pick('fi'), app.lang().welcome(), answers.length]).toEqual([true, 'welcome-fi', 1])
  })

  test('an answer that comes too late ends the try that is under way', async () => {
    const { app, answers } = slowHost()
    await app.pick('fi')
    const retried = app.pick('fi')
    answers[0]()
    expect([await retried, app.lang().welcome(), answers.length]).toEqual([true, 'welcome-fi', 2])
  })

  test('a module that says it is not complete falls back', async () => {
    const load = async () => ({ default: { $: 'FI', welcome: 'Hei' }, complete: false })
    const languages = lazyLanguages(new LanguageMap({ $: 'EN' }, 'en'), {
      en: { name: 'EN', load: async () => catalog('en') },
      fi: { name: 'FI', complete: true, load },
    })
    const app = create({ languages, preferences: 'fi' })
    await app.load()
    expect([app.lang().welcome(), app.lang().hello('Ann')]).toEqual(['Hei', 'hello-en Ann'])
  })
})

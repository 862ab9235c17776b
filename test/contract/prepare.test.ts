import { describe, expect, test, vi } from 'vitest'
import { adapters } from './adapters.js'
import { eagerLanguages, network, settle } from './network.js'
import { expectQuietConsole } from './quiet-console.js'

expectQuietConsole()

describe.each(adapters)('$name', ({ create }) => {
  /** A `prepare` that ends when the test says, and then sets a locale for the whole page, as dayjs does. */
  async function setup(languages = eagerLanguages()) {
    const dates = { locale: undefined, calls: [], open: new Map() }
    const prepare = (code) => {
      dates.calls.push(code)
      return new Promise((resolve, reject) => dates.open.set(code, { resolve, reject })).then(
        () => (dates.locale = code),
      )
    }
    const end = (code) => (dates.open.get(code).resolve(), settle())
    const save = vi.fn()
    const app = create({ languages, prepare, save })
    const loaded = app.load()
    expect(app.status().status).toBe('loading')
    await end('en')
    await loaded
    return { app, dates, end, save }
  }

  test('a switch waits for it, after the catalogs, and gives it the code that will show', async () => {
    const net = network()
    const { app, dates, end } = await setup(net.languages)
    const applied = app.pick('fi-FI')
    expect(dates.calls).toEqual(['en'])
    await net.answer('fi')
    expect([dates.calls, app.lang().welcome(), app.status().status]).toEqual([
      ['en', 'fi'],
      'welcome-en',
      'loading',
    ])
    await end('fi')
    expect([await applied, app.lang().welcome(), dates.locale]).toEqual([true, 'welcome-fi', 'fi'])
  })

  test('its failure fails the switch, and choosing again retries', async () => {
    const { app, dates, end, save } = await setup()
    const applied = app.pick('fi')
    dates.open.get('fi').reject(new Error('offline'))
    expect([await applied, app.lang().welcome(), save.mock.calls]).toEqual([false, 'welcome-en', []])
    expect(app.status().error).toEqual({
      code: 'LOAD_FAILED',
      language: 'fi',
      message: expect.stringContaining('offline'),
    })
    await end('en')
    app.pick('fi')
    await end('fi')
    expect([app.lang().welcome(), dates.locale]).toEqual(['welcome-fi', 'fi'])
  })

  test('one that was overtaken and ends late does not have the last word', async () => {
    const { app, dates, end } = await setup()
    app.pick('fi')
    app.pick('cs')
    for (const code of ['cs', 'fi', 'cs']) await end(code)
    expect([app.lang().welcome(), dates.locale, dates.calls]).toEqual([
      'welcome-cs',
      'cs',
      ['en', 'fi', 'cs', 'cs'],
    ])
  })

  test('its failure for the first language rejects load()', async () => {
    const app = create({ languages: eagerLanguages(), prepare: () => Promise.reject(new Error('offline')) })
    await expect(app.load()).rejects.toMatchObject({ code: 'LOAD_FAILED', language: 'en' })
  })
})

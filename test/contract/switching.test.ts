import { describe, expect, test, vi } from 'vitest'
import { adapters } from './adapters.js'
import { catalog, eagerLanguages, network } from './network.js'
import { expectQuietConsole } from './quiet-console.js'

const READY = { status: 'ready', pendingLanguage: null, error: null }

expectQuietConsole()

describe.each(adapters)('$name', ({ create }) => {
  function setup(options = {}) {
    const net = network(options)
    const save = vi.fn()
    return { net, save, app: create({ languages: net.languages, save, ...options }) }
  }

  test('a language that is here is applied at once', async () => {
    const app = create({ languages: eagerLanguages(), preferences: ['fi-FI'] })
    expect(app.lang().welcome()).toBe('welcome-fi')
    const applied = app.pick('cs')
    expect([app.lang().welcome(), app.status()]).toEqual(['welcome-cs', READY])
    expect(await applied).toBe(true)
  })

  test('the old language stays until the new one is ready, and is saved only then', async () => {
    const { app, net, save } = setup()
    const applied = app.pick('fi-FI')
    expect([app.lang().welcome(), app.status()]).toEqual([
      'welcome-en',
      { status: 'loading', pendingLanguage: 'fi', error: null },
    ])
    expect(save).not.toHaveBeenCalled()
    await net.answer('fi')
    expect([await applied, app.lang().welcome(), app.status()]).toEqual([true, 'welcome-fi', READY])
    expect(save.mock.calls).toEqual([[['fi-FI']]])
  })

  test.each([
    ['cs', 'answer'],
    ['cs', 'fail'],
    ['en', 'answer'],
    ['en', 'fail'],
  ])('a slow pick is overtaken by %s, and its %s changes nothing', async (last, outcome) => {
    const { app, net, save } = setup()
    const picks = [app.pick('fi'), app.pick(last)]
    if (last === 'cs') await net.answer('cs')
    await net[outcome]('fi')
    expect([await Promise.all(picks), app.lang().welcome(), app.status()]).toEqual([
      [false, true],
      `welcome-${last}`,
      READY,
    ])
    expect(save.mock.calls).toEqual([[[last]]])
  })

  test.each([
    ['fails', (net) => net.fail('hu'), '503'],
    ['never answers', () => {}, 'no answer in 20 ms'],
    ['is no catalog', (net) => net.answer('hu', { default: 42, other: {} }), 'no catalog'],
    ['is a page', (net) => net.answer('hu', '<!doctype html>'), 'no catalog'],
    ['has a reserved key', (net) => net.answer('hu', { $: 'x', then: 'y' }), '"then"'],
  ])(
    'a load that %s keeps the old language, names the cause and is not remembered',
    async (_, misbehave, cause) => {
      const { app, net, save } = setup({ timeout: 20 })
      const before = app.lang()
      const applied = app.pick('hu')
      await misbehave(net)
      expect(await applied).toBe(false)
      expect(app.lang()).toBe(before)
      expect(app.status()).toEqual({
        status: 'error',
        pendingLanguage: 'hu',
        error: {
          code: 'LOAD_FAILED',
          language: 'hu',
          message: expect.stringMatching(new RegExp(`"hu".*${cause}`)),
        },
      })
      expect([save.mock.calls, app.snapshot().preferences, net.languages.isLoaded('hu')]).toEqual([
        [],
        [],
        false,
      ])

      app.pick('hu')
      await net.answer('hu')
      expect([app.lang().welcome(), app.status()]).toEqual(['welcome-hu', READY])
    },
  )

  test('three picks at once after a failure make one more request', async () => {
    const { app, net } = setup()
    app.pick('ro')
    await net.fail('ro')
    const picks = [app.pick('ro'), app.pick('ro'), app.pick('ro')]
    await net.answer('ro')
    expect([await Promise.all(picks), net.requests, app.lang().welcome(), app.status()]).toEqual([
      [true, true, true],
      ['ro', 'ro'],
      'welcome-ro',
      READY,
    ])
  })

  test('a chain loads in parallel, and applies whole', async () => {
    const { app, net } = setup()
    app.pick(['fi', 'sv'])
    expect(net.requests).toEqual(['fi', 'sv'])
    await net.answer('fi', { $: 'Suomi', welcome: 'Tervetuloa' })
    expect(app.lang().welcome()).toBe('welcome-en')
    await net.answer('sv')
    expect([app.lang().welcome(), app.lang().hello('Ann')]).toEqual(['Tervetuloa', 'hello-sv Ann'])
  })

  test('loading ahead switches nothing, and makes the switch instant', async () => {
    const { app, net } = setup()
    const before = app.lang()
    app.languages.load('da')
    await net.answer('da')
    expect(app.lang()).toBe(before)
    app.pick('da')
    expect([app.lang().welcome(), net.requests]).toEqual(['welcome-da', ['da']])
  })

  test('identity follows the text, not the spelling of the choice', () => {
    const app = create({ languages: eagerLanguages() })
    const english = app.lang()
    app.pick('en-GB')
    expect(app.lang()).toBe(english)
    app.pick('fi')
    expect(app.lang()).not.toBe(english)
    expect(english.welcome()).toBe('welcome-en')
  })

  test('the first language can be awaited, and its failure rejects', async () => {
    const { app, net, save } = setup({ preferences: ['tr'] })
    expect(app.status().status).toBe('loading')
    const failed = expect(app.load()).rejects.toMatchObject({ code: 'LOAD_FAILED', language: 'tr' })
    await net.fail('tr')
    await failed
    expect([app.status().status, app.lang().welcome()]).toEqual(['error', 'welcome-en'])

    const loaded = app.load()
    await net.answer('tr')
    await loaded
    expect([app.lang().welcome(), app.status(), net.requests, save.mock.calls]).toEqual([
      'welcome-tr',
      READY,
      ['tr', 'tr'],
      [],
    ])
  })

  test('a namespace is refused until it is loaded, and then travels with each switch', async () => {
    const { app, net } = setup()
    const before = app.lang()
    expect(() => before.settings).toThrow(
      expect.objectContaining({ code: 'NOT_LOADED', message: expect.stringContaining('"settings"') }),
    )
    const loaded = app.load('settings')
    await net.answer('en/settings')
    await loaded
    expect(app.lang()).toBe(before)
    expect(before.settings.title()).toBe('settings-en')

    app.pick('fi')
    await net.answer('fi')
    expect(app.lang()).toBe(before)
    await net.answer('fi/settings')
    expect([app.lang().settings.title(), app.snapshot()]).toEqual([
      'settings-fi',
      { preferences: ['fi'], namespaces: ['settings'] },
    ])
  })

  test('a replaced catalog shows without a switch', () => {
    const map = eagerLanguages()
    const app = create({ languages: map, preferences: 'fi' })
    app.languages.replace('FI', { $: 'Suomi', welcome: 'Hei' })
    expect([app.lang().welcome(), app.lang().hello('Ann')]).toEqual(['Hei', 'hello-en Ann'])
    expect(map.messages('fi').welcome).toBe(catalog('fi').welcome)
  })

  test('the time zone and region are in the snapshot, and can change', () => {
    const night = new Date('2030-06-30T22:30:00Z')
    const server = create({ languages: eagerLanguages(), timeZone: 'Asia/Tokyo', region: 'GB' })
    const snapshot = JSON.parse(JSON.stringify(server.snapshot()))
    const app = create({ languages: eagerLanguages(), snapshot })
    expect([snapshot, app.lang().day(night)]).toEqual([
      { preferences: [], namespaces: [], timeZone: 'Asia/Tokyo', region: 'GB' },
      '1 Jul 2030',
    ])
    app.updateFormats({ timeZone: 'UTC' })
    expect(app.lang().day(night)).toBe('30 Jun 2030')
    app.updateFormats({ region: undefined })
    expect([app.lang().day(night), app.snapshot()]).toStrictEqual([
      'Jun 30, 2030',
      { preferences: [], namespaces: [], timeZone: 'UTC' },
    ])
  })

  test('stores that share a loader share no language', async () => {
    const net = network()
    const [one, other] = [create({ languages: net.languages }), create({ languages: net.languages })]
    one.pick('fi')
    other.pick('cs')
    await net.answer('cs')
    await net.answer('fi')
    expect([one.lang().welcome(), other.lang().welcome()]).toEqual(['welcome-fi', 'welcome-cs'])
  })
})

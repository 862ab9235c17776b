// @vitest-environment jsdom
import { LanguageMap } from '@intl-state/core'
import { lazyLanguages, remoteLanguages } from '@intl-state/core/loader'
import { act, cleanup, render } from '@testing-library/react'
import * as React from 'react'
import { afterEach, describe, expect, test } from 'vitest'
import { adapters } from './adapters.js'
import { catalog, eagerLanguages, network, settle } from './network.js'
import { expectQuietConsole } from './quiet-console.js'

globalThis.IS_REACT_ACT_ENVIRONMENT = true
expectQuietConsole()
afterEach(cleanup)

const text = () => document.body.textContent
const step = (action) => act(async () => void (action(), await settle()))

describe.each(adapters)('$name', ({ create, hooks: { useLang, useLanguages, useScope, withLang } }) => {
  const Welcome = () => useLang().welcome()

  test('useLanguages lists every language before any is here, and sleeps through a switch', async () => {
    const net = network()
    const app = create({ languages: net.languages })
    const lists = []
    const Select = () => lists.push(useLanguages()) && null
    render(
      <app.Provider>
        <Select />
      </app.Provider>,
    )
    await step(() => app.pick('fi'))
    await step(() => net.answer('fi'))
    expect([lists.length, lists[0].length, lists[0][0].code, lists[0].at(-1)]).toEqual([
      1,
      10,
      'en',
      { code: 'ar', name: 'AR', locale: 'ar', dir: 'rtl' },
    ])
  })

  test('a class component follows a switch, and its ref is its own', async () => {
    class Greeting extends React.PureComponent {
      render = () => this.props.lang.hello(this.props.name)
    }
    const Wrapped = withLang(Greeting)
    const ref = React.createRef()
    const app = create({ languages: eagerLanguages() })
    render(
      <app.Provider>
        <Wrapped name="Ann" ref={ref} />
      </app.Provider>,
    )
    await step(() => app.pick('fi'))
    expect([text(), ref.current]).toEqual(['hello-fi Ann', expect.any(Greeting)])
  })

  test.skipIf(!React.Activity)('a namespace that is hidden during a switch shows the new text', async () => {
    const net = network()
    const app = create({ languages: net.languages })
    const Settings = () => useScope('settings').title()
    const page = (mode) => (
      <app.Provider>
        <React.Suspense fallback="[suspended]">
          <React.Activity mode={mode}>
            <p>
              <Settings />
            </p>
          </React.Activity>
        </React.Suspense>
      </app.Provider>
    )
    const { rerender } = await act(async () => render(page('visible')))
    await step(() => net.answer('en/settings'))
    await step(() => rerender(page('hidden')))
    await step(() => app.pick('fi'))
    for (const path of ['fi', 'fi/settings']) await step(() => net.answer(path))
    await step(() => rerender(page('visible')))
    expect(text()).toBe('settings-fi')
  })

  test("a second root gives back the page's language, even one that was chosen meanwhile", async () => {
    const html = () => `${document.documentElement.lang} ${document.documentElement.dir}`
    const [page, dialog] = ['fi', 'ar'].map((preferences) =>
      create({ languages: eagerLanguages(), preferences }),
    )
    render(<page.Provider />)
    const first = render(<dialog.Provider />)
    expect(html()).toBe('ar rtl')
    first.unmount()
    expect(html()).toBe('fi ltr')
    const second = render(<dialog.Provider />)
    await step(() => page.pick('cs'))
    second.unmount()
    expect(html()).toBe('cs ltr')
  })

  test('a first language that fails under a fallback, with no other text, is reported', async () => {
    const languages = lazyLanguages(new LanguageMap({ $: 'EN' }, 'en'), {
      en: { name: 'EN', load: () => Promise.reject(new Error('503')) },
    })
    const app = create({ languages })
    await step(() =>
      render(
        <app.Provider fallback="wait">
          <Welcome />
        </app.Provider>,
      ),
    )
    await step(() => {})
    expect([text(), console.error.mock.calls.splice(0)]).toEqual([
      'wait',
      [[expect.objectContaining({ code: 'LOAD_FAILED', language: 'en' })]],
    ])
  })

  test("a first language that the host lacks reaches the error handler once, with the module's URL", async () => {
    const manifest = {
      format: 2,
      default: 'en',
      languages: { en: { name: 'EN', hash: 'ab', complete: true } },
    }
    const reports = []
    const errorHandler = (error) => reports.push(error)
    const app = create({ languages: remoteLanguages(manifest, { baseUrl: 'file:///gone', errorHandler }) })
    render(<app.Provider fallback="wait" />)
    while (app.status().status === 'loading') await step(() => {})
    expect([text(), reports.map(({ message }) => message)]).toEqual([
      'wait',
      [expect.stringContaining('Could not load "en" from file:///gone/en?v=ab')],
    ])
  })

  test('a first language that comes too late takes over, and clears the error', async () => {
    let answer
    const load = () => new Promise((resolve) => (answer = () => resolve(catalog('fi'))))
    const languages = lazyLanguages(
      new LanguageMap(catalog('en'), 'en'),
      { fi: { name: 'FI', load } },
      { timeout: 20 },
    )
    const app = create({ languages, preferences: 'fi' })
    await act(async () => {
      const failed = app.load().catch(() => {})
      render(
        <app.Provider fallback="wait">
          <Welcome />
        </app.Provider>,
      )
      await failed
    })
    expect([text(), app.status().status]).toEqual(['welcome-en', 'error'])
    await step(answer)
    expect([text(), app.status().status]).toEqual(['welcome-fi', 'ready'])
  })

  test.each([
    ['wait', 'wait'],
    [undefined, ''],
  ])('with the fallback %s, the first text waits for prepare', async (fallback, meanwhile) => {
    let end
    const app = create({
      languages: eagerLanguages(),
      prepare: () => new Promise((resolve) => (end = resolve)),
    })
    render(
      <app.Provider fallback={fallback}>
        <Welcome />
      </app.Provider>,
    )
    expect(text()).toBe(meanwhile)
    await step(end)
    expect(text()).toBe('welcome-en')
  })
})

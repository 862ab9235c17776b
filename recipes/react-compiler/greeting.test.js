// @vitest-environment jsdom
import { LanguageMap } from '@intl-state/core'
import { lazyLanguages } from '@intl-state/core/loader'
import { act, cleanup, render } from '@testing-library/react'
import { createElement as h, StrictMode } from 'react'
import { afterEach, expect, test, vi } from 'vitest'
import { adapters } from '../../test/contract/adapters.js'
import { expectQuietConsole } from '../../test/contract/quiet-console.js'
import { Greeting } from './greeting.js'

expectQuietConsole()
afterEach(cleanup)

test('the compiler has rewritten the component', () => {
  expect(`${Greeting}`).toMatch(/\$\[\d\] !== lang/)
})

test.each(adapters)('$name: memoized text follows each switch, under StrictMode', async ({ create }) => {
  const hello = vi.fn((name) => `Hello ${name}!`)
  const languages = lazyLanguages(new LanguageMap({ $: 'English', hello }, 'en'), {
    fr: { name: 'Français', load: () => import('../locale/fr.js') },
  })
  const app = create({ languages })
  const page = () => h(StrictMode, null, h(app.Provider, null, h(Greeting, { name: 'Ann' })))
  const { container, rerender } = render(page())
  expect(container.textContent).toBe('Hello Ann!')

  // Without the compiler, this render would call the message again.
  hello.mockClear()
  rerender(page())
  act(() => void app.doUnrelated())
  expect(hello).not.toHaveBeenCalled()

  await act(() => app.pick('fr'))
  expect(container.textContent).toBe('Bonjour Ann !')
  act(() => languages.replace('fr', { $: 'Français', hello: (name) => `Salut ${name} !` }))
  expect(container.textContent).toBe('Salut Ann !')
  await act(() => app.pick('en'))
  expect(container.textContent).toBe('Hello Ann!')
})

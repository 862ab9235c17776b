// @vitest-environment jsdom
import { Intl, LanguageMap } from '@intl-state/core'
import { LangProvider } from '@intl-state/core/react'
import { act, cleanup, render, screen } from '@testing-library/react'
import { afterEach, describe, expect, test } from 'vitest'
import { adapters } from '../../test/contract/adapters.js'
import { languageMap } from '../language-map.js'
import { Header } from '../testing-library/header.js'
import { Pager } from './pager.js'

afterEach(cleanup)

const shown = () => [screen.getByRole('navigation').textContent, screen.getByRole('navigation').lang]

describe.each(adapters)('under $name', ({ create }) => {
  test.each([
    [['de-AT'], 'Willkommen!', ['Seite 2', 'de']],
    [['fr'], 'Bienvenue !', ['Page 2', 'en']],
    [['fr', 'de'], 'Bienvenue !', ['Seite 2', 'de']],
  ])('the library follows a switch to %j as far as it can', async (choice, heading, pager) => {
    const { Provider, pick } = create({ languages: languageMap })
    render(
      <Provider>
        <Header />
        <Pager page={2} />
      </Provider>,
    )
    expect(shown()).toEqual(['Page 2', 'en'])
    await act(() => pick(choice))
    expect([screen.getByRole('heading').textContent, shown()]).toEqual([heading, pager])
  })
})

test("it takes the app's default language, and none of the app's keys", () => {
  const lang = new Intl(new LanguageMap({ $: 'Deutsch', page: 'Die Seite der App' }, 'de'))
  render(
    <LangProvider lang={lang}>
      <Pager page={2} />
    </LangProvider>,
  )
  expect(shown()).toEqual(['Seite 2', 'de'])
})

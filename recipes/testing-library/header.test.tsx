// @vitest-environment jsdom
import { Intl } from '@intl-state/core'
import { LangProvider } from '@intl-state/core/react'
import { createLangSlice, LangProvider as ReduxLangProvider } from '@intl-state/redux'
import { configureStore } from '@reduxjs/toolkit'
import { cleanup, fireEvent, render, screen } from '@testing-library/react'
import { Provider } from 'react-redux'
import { afterEach, expect, test } from 'vitest'
import { languageMap } from '../language-map.js'
import { Header } from './header.js'

afterEach(cleanup)

test.each(languageMap.availables)('it welcomes in %s', (code) => {
  const lang = new Intl(languageMap, code)
  render(
    <LangProvider lang={lang}>
      <Header />
    </LangProvider>,
  )
  expect(screen.getByRole('heading').textContent).toBe(lang.welcome())
})

test('its button switches language', () => {
  const slice = createLangSlice({ languages: languageMap })
  render(
    <Provider store={configureStore({ reducer: { lang: slice.reducer } })}>
      <ReduxLangProvider slice={slice}>
        <Header />
      </ReduxLangProvider>
    </Provider>,
  )
  fireEvent.click(screen.getByRole('button', { name: 'Français' }))
  expect(screen.getByRole('heading').textContent).toBe('Bienvenue !')
})

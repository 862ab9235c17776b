// @vitest-environment jsdom
import { Intl } from '@intl-state/core'
import { LangProvider } from '@intl-state/core/react'
import { cleanup, render, screen } from '@testing-library/react'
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

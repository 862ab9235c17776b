// @vitest-environment jsdom
import { cleanup, fireEvent, screen } from '@testing-library/react'
import { afterEach, expect, test } from 'vitest'
import { Header } from './header.js'
import { renderInApp } from './render-in-app.js'

afterEach(cleanup)

test('its button switches language', async () => {
  const store = await renderInApp(<Header />, 'de')
  expect(screen.getByRole('heading').textContent).toBe('Willkommen!')

  fireEvent.click(screen.getByRole('button', { name: 'Français' }))
  await screen.findByText('Bienvenue !', {}, { timeout: 30_000 })
  expect(store.getState().lang.preferences).toEqual(['fr'])
})

test('the next test starts in English again', async () => {
  await renderInApp(<Header />)
  expect(screen.getByRole('heading').textContent).toBe('Welcome!')
})

// @vitest-environment jsdom
import { Intl } from '@intl-state/core'
import { act, render } from '@testing-library/react'
import { createElement as h } from 'react'
import { expect, test } from 'vitest'
import { adapters } from '../../test/contract/adapters.js'
import { languageMap } from '../language-map.js'
import { PasswordError } from './password-error.js'
import { errorsOf } from './sign-up.js'

const wrong = { email: 'ann', password: 'short' }

test('one schema answers in the language of each call', () => {
  const [en, fr] = ['en', 'fr'].map((code) => new Intl(languageMap, code))
  expect(errorsOf(wrong, fr)).toEqual({
    email: ['Saisissez une adresse e-mail.'],
    password: ['Utilisez au moins 12 caractères.'],
  })
  expect(errorsOf({ email: 'ann' }, en)).toEqual({
    email: ['Enter an email address.'],
    password: ['Check this field.'],
  })
  expect(errorsOf({ email: 'ann@example.com', password: 'quite long enough' }, fr)).toEqual({})
})

test.each(adapters)('$name: an error on screen follows a switch', async ({ create }) => {
  const app = create({ languages: languageMap })
  const { container } = render(h(app.Provider, null, h(PasswordError, { submitted: wrong })))
  expect(container.textContent).toBe('Use at least 12 characters.')
  await act(() => app.pick('fr'))
  expect(container.textContent).toBe('Utilisez au moins 12 caractères.')
})

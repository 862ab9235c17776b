// @vitest-environment jsdom
import { expect, test } from 'vitest'
import { createComponent, render } from 'solid-js/web'
import { expectQuietConsole } from '../../test/contract/quiet-console.js'
import { lazyStore } from '../support/lazy-store.js'
import { Welcome } from './welcome.jsx'

expectQuietConsole()

test('a Solid component follows the store, and lets go of it', async () => {
  const { store, open } = lazyStore()
  const unmount = render(() => createComponent(Welcome, { store }), document.body)
  const heading = () => document.querySelector('h1').textContent
  expect(heading()).toBe('Welcome!')

  document.querySelector('button').click()
  await expect.poll(heading, { timeout: 30_000 }).toBe('Bienvenue !')
  expect(open.size).toBe(1)
  unmount()
  expect(open.size).toBe(0)
})

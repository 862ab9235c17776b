// @vitest-environment jsdom
import { mount, unmount } from 'svelte'
import { expect, test } from 'vitest'
import { expectQuietConsole } from '../../test/contract/quiet-console.js'
import { lazyStore } from '../support/lazy-store.js'
import Welcome from './Welcome.svelte'

expectQuietConsole()

test('a Svelte component follows the store, and lets go of it', async () => {
  const { store, open } = lazyStore()
  const component = mount(Welcome, { target: document.body, props: { store } })
  const heading = () => document.querySelector('h1').textContent
  expect(heading()).toBe('Welcome!')

  document.querySelector('button').click()
  await expect.poll(heading, { timeout: 30_000 }).toBe('Bienvenue !')
  expect(open.size).toBe(1)
  await unmount(component)
  expect(open.size).toBe(0)
})

// @vitest-environment jsdom
import { expect, test } from 'vitest'
import { createApp } from 'vue'
import { expectQuietConsole } from '../../test/contract/quiet-console.js'
import { lazyStore } from '../support/lazy-store.js'
import Welcome from './Welcome.vue'

expectQuietConsole()

test('a Vue component follows the store, and lets go of it', async () => {
  const { store, open } = lazyStore()
  const app = createApp(Welcome, { store })
  app.mount(document.body)
  const heading = () => document.querySelector('h1').textContent
  expect(heading()).toBe('Welcome!')

  document.querySelector('button').click()
  await expect.poll(heading, { timeout: 30_000 }).toBe('Bienvenue !')
  expect(open.size).toBe(1)
  app.unmount()
  expect(open.size).toBe(0)
})

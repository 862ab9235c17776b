// @vitest-environment jsdom
import '@angular/compiler'
import { provideZonelessChangeDetection } from '@angular/core'
import { bootstrapApplication } from '@angular/platform-browser'
import { expect, test } from 'vitest'
import { expectQuietConsole } from '../../test/contract/quiet-console.js'
import { lazyStore } from '../support/lazy-store.js'
import { LANG_STORE } from './inject-lang.js'
import { Welcome } from './welcome.js'

expectQuietConsole()

test('an Angular component follows the store with no zone, and lets go of it', async () => {
  const { store, open } = lazyStore()
  document.body.append(document.createElement('app-welcome'))
  const providers = [provideZonelessChangeDetection(), { provide: LANG_STORE, useValue: store }]
  const app = await bootstrapApplication(Welcome, { providers })
  const heading = () => document.querySelector('h1').textContent
  expect(heading()).toBe('Welcome!')

  document.querySelector('button').click()
  await expect.poll(heading, { timeout: 30_000 }).toBe('Bienvenue !')
  expect(open.size).toBe(1)
  app.destroy()
  expect(open.size).toBe(0)
})

import { autorun, configure } from 'mobx'
import { expect, onTestFinished, test } from 'vitest'
import { expectQuietConsole } from '../../test/contract/quiet-console.js'
import { RootStore } from './root-store.js'

configure({ enforceActions: 'always' })
expectQuietConsole()

test("another store's computed text follows a switch, once", async () => {
  const root = new RootStore()
  root.toasts.show({ key: 'hello', values: 'Ann' })
  const seen = []
  onTestFinished(autorun(() => seen.push(...root.toasts.texts)))
  await root.langStore.updatePreference('fr')
  expect(seen).toEqual(['Hello Ann!', 'Bonjour Ann !'])
})

test('two root stores share the catalogs and not the language', async () => {
  const roots = [new RootStore('de'), new RootStore('fr')]
  for (const { toasts } of roots) toasts.show({ key: 'welcome' })
  await Promise.all(roots.map(({ langStore }) => langStore.load()))
  expect(roots.flatMap(({ toasts }) => toasts.texts)).toEqual(['Willkommen!', 'Bienvenue !'])
})

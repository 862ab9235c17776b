import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { packedCatalog } from './packed-catalog.js'

const list = ['Mon']
const plain = () => ({ $: 'English', b: '', 7: 'Seven', list, hi: 'made of [1]', toString: 'Text', a: 'A' })
const packed = (toMessage = (json) => `made of ${json}`) =>
  packedCatalog('$|b|7|list|hi|toString|a', 'English||Seven||[1]|Text|A', { list }, toMessage)

const key = fc.constantFrom(...Object.keys(plain()), 'none', '', 'valueOf', 'a|b', Symbol.iterator)
const steps = {
  get: (catalog, key) => catalog[key],
  has: (catalog, key) => key in catalog,
  describe: (catalog, key) => Object.getOwnPropertyDescriptor(catalog, key),
  readOften: (catalog, key) => Array.from({ length: 150 }, () => [catalog[key], catalog.$]),
  set: (catalog, key) => Reflect.set(catalog, key, 'New'),
  delete: (catalog, key) => Reflect.deleteProperty(catalog, key),
  list: (catalog) => Object.entries(catalog),
  freeze: (catalog) => Object.isFrozen(Object.freeze(catalog)),
}

test('it acts as the plain object does, whatever is done to it', () => {
  const anySteps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(steps)), key), { maxLength: 12 })
  fc.assert(
    fc.property(anySteps, (taken) => {
      const resultsOn = (catalog) => taken.map(([step, key]) => steps[step](catalog, key))
      expect(resultsOn(packed())).toEqual(resultsOn(plain()))
    }),
    { seed: 11, numRuns: 500 },
  )
})

test('a message is made when it is first read, and once', () => {
  const toMessage = vi.fn(() => () => 'Hi')
  const catalog = packed(toMessage)
  expect([catalog.a, 'none' in catalog, toMessage.mock.calls]).toEqual(['A', false, []])
  const { hi } = catalog
  expect({ ...catalog }.hi).toBe(hi)
  expect(toMessage).toHaveBeenCalledOnce()
})

test('it stops searching once that has cost as much as unpacking', () => {
  const toMessage = vi.fn(() => 'Hi')
  const catalog = packed(toMessage)
  steps.readOften(catalog, 'a')
  expect(toMessage).not.toHaveBeenCalled()
  steps.readOften(catalog, 'a')
  expect(toMessage).toHaveBeenCalledOnce()
})

import { expect, test, vi } from 'vitest'
import { boundedCache } from './bounded-cache.js'

test('keeps the newest entries up to its limit', () => {
  const cache = boundedCache(2)
  const create = vi.fn((key) => key.toUpperCase())
  expect([...'ababcbca'].map((key) => cache(key, create)).join('')).toBe('ABABCBCA')
  expect(create.mock.calls.flat()).toEqual([...'abca'])
})

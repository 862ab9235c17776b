import { expect, test, vi } from 'vitest'
import { boundedCache } from './bounded-cache.js'

test('keeps its entries up to its limit, and then starts afresh', () => {
  const cache = boundedCache(2)
  const create = vi.fn((key) => key.toUpperCase())
  expect([...'ababcbca'].map((key) => cache(key, create)).join('')).toBe('ABABCBCA')
  expect(create.mock.calls.flat()).toEqual([...'abcba'])
})

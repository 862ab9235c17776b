import { expect, test } from 'vitest'
import { rowHeight } from './row-height.js'

test.each([
  [['', 'Short'], 15],
  [['Short', 'word '.repeat(20)], 45],
  [['One\n\nThree'], 45],
  [['語'.repeat(30)], 30],
  [['word '.repeat(1000)], 409],
])('a row has room for its longest text: case %#', (texts, points) => {
  expect(rowHeight(texts)).toBe(points)
})

// @vitest-environment jsdom
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readSnapshot } from '../detect/index.js'
import { snapshotScript } from './index.js'

test('any text arrives unchanged, and ends no element', () => {
  const text = fc.string({
    unit: fc.constantFrom(
      '</script>',
      '<!--',
      '<script>',
      '"',
      "'",
      '\\',
      '\n',
      '\r',
      '\u2028',
      '\0',
      '&lt;',
      '$&',
      'é',
    ),
  })
  fc.assert(
    fc.property(text, fc.constantFrom(undefined, 'a"><b>&amp;'), (value, id) => {
      document.body.innerHTML = `${snapshotScript({ [value]: [value] }, id)}<p></p>`
      expect(readSnapshot(id)).toEqual({ [value]: [value] })
      expect([...document.body.children].map(({ tagName }) => tagName)).toEqual(['SCRIPT', 'P'])
    }),
    { seed: 8 },
  )
})

test('an element that only has the id is no snapshot', () => {
  document.body.innerHTML = '<div id="lang-snapshot">{}</div>'
  expect(() => readSnapshot()).toThrow(expect.objectContaining({ code: 'NO_SNAPSHOT' }))
})

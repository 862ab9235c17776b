import fc from 'fast-check'
import jsonc from 'jsonc-parser'
import { expect, test } from 'vitest'
import { editJson } from './edit-json.js'

function tree(value) {
  if (typeof value === 'string') return { kind: 'icu', text: value }
  const children = Object.entries(value).flatMap(([key, child]) => (child ? [[key, tree(child)]] : []))
  return { kind: 'group', isList: Array.isArray(value), children: new Map(children) }
}

const model = tree({ a: 'a', b: 'b', c: 'c', g: { x: 'x', y: 'y' }, l: ['0', '1', '2', '3'] })

test.each([
  ['{\n\t"c": "C",\n\t"a": "A"\n}', { b: 'B' }, '{\n\t"c": "C",\n\t"a": "A",\n\t"b": "B"\n}'],
  [
    '{\r\n    "b" : "B"\r\n}\r\n',
    { a: 'A', g: { y: 'Y' } },
    '{\r\n    "a" : "A",\r\n    "b" : "B",\r\n    "g" : {\r\n        "y" : "Y"\r\n    }\r\n}\r\n',
  ],
  [
    '{ // top\n  "b": "B" // b\n}',
    { a: 'A', c: 'C' },
    '{ // top\n  "a": "A",\n  "b": "B", // b\n  "c": "C"\n}',
  ],
  [
    '{\n  "a": "A", /* a */\n\n  // c\n  "c": "\\u00e9",\n}',
    { b: 'B' },
    '{\n  "a": "A", /* a */\n  "b": "B",\n\n  // c\n  "c": "\\u00e9",\n}',
  ],
  ['{\n  // none yet\n}', { a: 'A' }, '{\n  "a": "A"\n  // none yet\n}'],
  ['{}', { l: [null, 'B'] }, '{\n  "l": [\n    null,\n    "B"\n  ]\n}'],
  ['{"b":"B"}', { a: 'A', g: { x: 'X' } }, '{"a":"A","b":"B","g":{"x":"X"}}'],
  ['{\n  "l": ["A", null]\n}', { l: [null, 'B', null, 'D'] }, '{\n  "l": ["A", "B", null, "D"]\n}'],
  ['{ "l": { "0": "A" } }', { l: [null, 'B'] }, '{ "l": { "0": "A", "1": "B" } }'],
  [
    '{ "a": "1", "a": "2", "g": null }',
    { a: '3', g: { x: 'X' } },
    '{ "a": "1", "a": "3", "g": { "x": "X" } }',
  ],
  [
    '{\n  "a": { "message": "", "description": "Note" }\n}',
    { a: 'A', b: 'B' },
    '{\n  "a": { "message": "A", "description": "Note" },\n  "b": { "message": "B" }\n}',
  ],
])('%j with %j', (text, changes, expected) => {
  expect(editJson(text, tree(changes), model)).toBe(expected)
})

test('whatever stands between the tokens, the values are right and every comment stays', () => {
  const keys = fc.shuffledSubarray(['a', 'b', 'c'])
  const gaps = fc.infiniteStream(fc.constantFrom('', ' ', '\n', '\r\n  ', ' // x, }\n', '/* y,\n */'))
  const comments = (text) => text.match(/\/\/ x, \}|\/\* y,\n \*\//g)
  const property = fc.property(keys, keys, fc.boolean(), gaps, (had, set, hasLastComma, between) => {
    const items = had
      .flatMap((key) => [`"${key}"`, ':', '"old"', ','])
      .slice(0, hasLastComma ? undefined : -1)
    const text = ['{', ...items, '}'].map((token) => token + between.next().value).join('')
    const changes = Object.fromEntries(set.map((key) => [key, 'new']))
    const edited = editJson(text, tree(changes), model)
    const errors = []
    const value = jsonc.parse(edited, errors, { allowTrailingComma: true })
    expect([value, errors]).toEqual([{ ...jsonc.parse(text), ...changes }, []])
    expect(Object.keys(value).filter((key) => had.includes(key))).toEqual(had)
    expect(comments(edited)).toEqual(comments(text))
  })
  fc.assert(property, { seed: 1, numRuns: 1000 })
})

import { chmodSync, lstatSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs'
import { symlinkSync, utimesSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { writeFiles } from './write-files.js'

function folder(files) {
  const dir = mkdtempSync(join(tmpdir(), 'intl-state-'))
  onTestFinished(() => rmSync(dir, { recursive: true }))
  for (const [name, text] of Object.entries(files)) writeFileSync(join(dir, name), text)
  const at = (name) => join(dir, name)
  const write = (texts) => writeFiles(Object.entries(texts).map(([name, text]) => [at(name), text]))
  return { at, write, read: (name) => readFileSync(at(name), 'utf8'), list: () => readdirSync(dir).sort() }
}

test('writes nothing when one file is read-only, and names that file', () => {
  const { at, write, read, list } = folder({ a: 'old', b: 'old' })
  chmodSync(at('b'), 0o444)
  expect(() => write({ a: 'new', 'new/c': 'new', b: 'new' })).toThrow(/\bb\b.*read-only/)
  expect([read('a'), read('b'), list()]).toEqual(['old', 'old', ['a', 'b']])
})

test('leaves nothing behind when a later file cannot be made', () => {
  const { write, read, list } = folder({ a: 'old' })
  // `new/c` is a folder by the time that a file should take its place.
  expect(() => write({ a: 'new', 'new/c/d': 'new', 'new/c': 'new' })).toThrow()
  expect([read('a'), list()]).toEqual(['old', ['a']])
})

test('writes the target of a link, whether or not the target exists', () => {
  const { at, write, read } = folder({ a: 'old' })
  symlinkSync('a', at('to-a'))
  symlinkSync('b', at('to-b'))
  write({ 'to-a': 'new a', 'to-b': 'new b' })
  expect([read('a'), read('b')]).toEqual(['new a', 'new b'])
  expect(['to-a', 'to-b'].map((name) => lstatSync(at(name)).isSymbolicLink())).toEqual([true, true])
})

test('keeps permissions, and does not touch a file that has the content already', () => {
  const { at, write } = folder({ a: 'old', b: 'same' })
  chmodSync(at('a'), 0o750)
  utimesSync(at('b'), 1, 1)
  write({ a: 'new', b: 'same' })
  expect([statSync(at('a')).mode & 0o777, statSync(at('b')).mtimeMs]).toEqual([0o750, 1000])
})

test('removes a file only once its copy is written, and never a read-only one', () => {
  const { at, list } = folder({ a: 'old', b: 'old' })
  chmodSync(at('b'), 0o444)
  expect(() => writeFiles([[at('c'), 'new']], [at('a'), at('b')])).toThrow(/\bb\b.*read-only/)
  expect(() => writeFiles([[at('b/c'), 'new']], [at('a')])).toThrow()
  expect(list()).toEqual(['a', 'b'])
  writeFiles([[at('c'), 'new']], [at('a')])
  expect(list()).toEqual(['b', 'c'])
})

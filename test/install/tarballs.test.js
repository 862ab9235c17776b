import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, inject, test } from 'vitest'
import { lintTarball } from './support/lint-tarball.js'
import { run } from './support/run.js'
import { packages, root } from './support/workspace.js'

const folderOf = (id) => join(inject('scratch'), `unpacked-${id}`)
const filesOf = (id) => readdirSync(folderOf(id), { recursive: true })
const read = (id, file) => readFileSync(join(folderOf(id), file), 'utf8')

beforeAll(async () => {
  for (const { id } of packages) {
    mkdirSync(folderOf(id))
    await run(folderOf(id), 'tar', '-xzf', inject('tarballs')[id], '--strip-components=1')
  }
})

describe.each(packages)('$id', ({ id }) => {
  test('publint and attw find nothing', () => lintTarball(inject('tarballs')[id]))

  test('it has a README and the licence, and no tests or node_modules', () => {
    expect(read(id, 'README.md')).toContain(`# @intl-state/${id}`)
    expect(read(id, 'LICENSE')).toBe(readFileSync(join(root, 'LICENSE'), 'utf8'))
    expect(filesOf(id).filter((file) => /\.test\.|fixtures|node_modules/.test(file))).toEqual([])
  })

  test('each source map is there, and holds its source', () => {
    const mapped = filesOf(id).filter(
      (file) => /\.[cm]?[jt]s$/.test(file) && /^\/\/# sourceMappingURL/m.test(read(id, file)),
    )
    expect(mapped.length).toBeGreaterThan(0)
    for (const file of mapped) {
      const { sources, sourcesContent } = JSON.parse(read(id, `${file}.map`))
      expect(sourcesContent.filter(Boolean), file).toHaveLength(sources.length)
    }
  })

  test("'use client' stays on the modules that have it, and no others", () => {
    const modules = filesOf(id).filter((file) => /^dist.*\.c?js$/.test(file))
    const sourceOf = (file) => join(root, 'packages', id, file.replace(/^dist(.*)\.c?js$/, 'src$1.ts'))
    const isClient = (code) => /^(["']use strict["'];\s*)?["']use client["']/.test(code)
    const expected = modules.filter(
      (file) => existsSync(sourceOf(file)) && isClient(readFileSync(sourceOf(file), 'utf8')),
    )
    expect(expected.length > 0).toBe(!['cli', 'vite'].includes(id))
    expect(modules.filter((file) => isClient(read(id, file)))).toEqual(expected)
  })
})

test.each(['js', 'cjs'])('in .%s, bundlers are told to leave the import of a language alone', (extension) => {
  const code = read('core', `dist/loader/import-url.${extension}`)
  expect(code).toMatch(/import\(\s*\/\* webpackIgnore: true \*\/\s*\/\* @vite-ignore \*\//)
})

test("the split loader's import() keeps its comment, without which Vite's dev server warns", () => {
  const code = read('vite', 'dist/split/runtime/split-loader.js')
  expect(code.match(/\bimport\(\s*(\/\*.*?\*\/)?/g)).toEqual([expect.stringContaining('@vite-ignore')])
})

test("the bundled parser carries FormatJS's licence", () => {
  const bundled = packages.flatMap(({ id }) =>
    filesOf(id).flatMap((file) => (/vendor.*\.cjs$/.test(file) ? read(id, file) : [])),
  )
  expect(bundled.length).toBeGreaterThan(0)
  for (const code of bundled)
    expect(code).toMatch(/Copyright \(c\) \d+ FormatJS\s+Permission is hereby granted/)
})

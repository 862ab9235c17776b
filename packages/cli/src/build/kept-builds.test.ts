import { cpSync, existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { project, readFolder } from '../fixtures/project.js'
import { build, buildFolder } from './build.js'
import { BUILDS } from './kept-builds.js'
import { RECORD } from './write-output.js'

/** A project whose one message names the build, and the builds whose module is in the folder. */
function versioned() {
  const app = project({})
  const buildAs = (run) => (version, options) => {
    app.write({ 'en.json': { a: `version ${version}` } })
    return run({ ...app, ...options })
  }
  const held = () =>
    readdirSync(app.out)
      .filter((file) => /^en\.\w+\.js$/.test(file))
      .map((file) => Number(/version (\d+)/.exec(app.text(file))[1]))
      .sort()
  return { app, release: buildAs(build), draft: buildAs(buildFolder), held }
}

test('keeps five earlier builds in every encoding, and counts only those that differ', async () => {
  const { app, release, held } = versioned()
  for (const version of [1, 2, 3, 4, 5, 6, 7, 7, 6]) await release(version)
  expect(held()).toEqual([2, 3, 4, 5, 6, 7])
  expect(readdirSync(app.out).filter((file) => /\.(br|gz)$/.test(file))).toHaveLength(12)
  await release(8, { keepBuilds: 1 })
  expect(held()).toEqual([6, 8])
})

test('drafts neither pile up nor push out a release', async () => {
  const { release, draft, held } = versioned()
  await draft(1)
  await release(2, { keepBuilds: 1 })
  expect(held()).toEqual([2])
  await release(3, { keepBuilds: 1 })
  for (const version of [4, 5, 6]) await draft(version, { keepBuilds: 1 })
  expect(held()).toEqual([2, 3, 6])
  await release(7, { keepBuilds: 1 })
  expect(held()).toEqual([3, 7])
})

test('a removed language keeps its modules, and loses its stable names', async () => {
  const app = project({ 'en/ns.json': { a: 'A' }, 'fr/ns.json': { a: 'Á' } })
  const { manifest } = await app.built()
  rmSync(join(app.dir, 'fr'), { recursive: true })
  await build(app)
  const files = [`fr/ns.${manifest.languages.fr.namespaces.ns.hash}.js`, 'fr/ns.js', 'fr.js']
  expect(files.map((file) => existsSync(join(app.out, file)))).toEqual([true, false, false])
})

test('a build into a folder of format 1 keeps its modules', async () => {
  const app = project({ 'en.json': { a: 'A' } })
  cpSync(join(import.meta.dirname, '../fixtures/format-1'), app.out, { recursive: true })
  const before = Object.entries(readFolder(app.out)).filter(([path]) => path !== 'package.json')
  writeFileSync(join(app.out, RECORD), before.map(([path]) => path).join('\n'))
  await build(app)
  const modules = before.filter(([path]) => /\.\w{10}\.js/.test(path))
  expect(modules).toHaveLength(12)
  expect(readFolder(app.out)).toMatchObject(Object.fromEntries(modules))
})

test.each(['<<<<<<< HEAD', '{}', '[1]'])(
  'with the list damaged to %s, the last build stays',
  async (text) => {
    const { app, release, held } = versioned()
    await release(1)
    writeFileSync(join(app.out, BUILDS), text)
    await release(2)
    expect(held()).toEqual([1, 2])
  },
)

test.each([-1, 1.5, NaN])('keepBuilds %s is refused', async (keepBuilds) => {
  await expect(versioned().release(1, { keepBuilds })).rejects.toThrow('keepBuilds must be a whole number')
})

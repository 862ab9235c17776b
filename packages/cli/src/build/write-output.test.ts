import { spawnSync } from 'node:child_process'
import { chmodSync, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { project, readFolder } from '../fixtures/project.js'
import { build } from './build.js'
import { writeOutput } from './write-output.js'

const files = {
  'en.ts': `import { up } from './lib.js'\nexport default { a: (name: string) => up(name) }`,
  'lib.ts': 'export const up = (text: string) => text.toUpperCase()',
  'en/ns.json': { b: '{n, number}' },
}

test('the output is the same in any folder, and after any earlier build that is not kept', async () => {
  const [fresh, used] = [project(files), project({ ...files, 'fr/ns.json': { b: 'B {n}' } })]
  await build(used)
  rmSync(join(used.dir, 'fr'), { recursive: true })
  await Promise.all([build(fresh), build({ ...used, keepBuilds: 0 })])
  expect(readFolder(used.out)).toEqual(readFolder(fresh.out))
  expect(existsSync(join(used.out, 'fr'))).toBe(false)
})

test('a damaged file of its own is written again', async () => {
  const app = project(files)
  await build(app)
  const before = readFolder(app.out)
  for (const path of Object.keys(before).filter((path) => /\.(br|js)$/.test(path)))
    writeFileSync(join(app.out, path), 'x')
  await build(app)
  expect(readFolder(app.out)).toEqual(before)
})

test("the user's files stay, however much they look like its own", async () => {
  const own = {
    'package.json': '{"type":"module","private":true}',
    'fr.0123456789.js': 'x',
    'en/notes.txt': 'y',
  }
  const app = project({
    ...files,
    ...Object.fromEntries(Object.entries(own).map(([path, text]) => [`../out/${path}`, text])),
  })
  await build(app)
  rmSync(join(app.dir, 'en'), { recursive: true })
  await build(app)
  expect(readFolder(app.out)).toMatchObject(own)
})

test("refuses to replace a user's file, or to build among the sources", async () => {
  const app = project({ ...files, '../out/index.js': 'mine' })
  await expect(build(app)).rejects.toThrow(/index\.js: error: The build would replace/)
  expect(readFolder(app.out)).toEqual({ 'index.js': 'mine' })
  await expect(build({ dir: app.dir, out: `${app.dir}/.` })).rejects.toThrow('would mix')
})

test('its record cannot reach outside the folder', async () => {
  const app = project({ ...files, '../out/.intl-state-files': '../locale/lib.ts\n' })
  await build(app)
  expect(existsSync(join(app.dir, 'lib.ts'))).toBe(true)
})

test('an output folder among the sources is not read as a language', async () => {
  const app = project(files)
  const options = { dir: app.dir, out: join(app.dir, 'it') }
  await build(options)
  expect((await build(options)).languages.map(({ code }) => code)).toEqual(['en'])
})

test('imports core by the name that the project has', async () => {
  const app = project({
    'en.js': `import { icu } from 'intl-state/icu'\nexport default { a: icu('{a}') }`,
    '../node_modules/intl-state/package.json': {},
  })
  rmSync(join(app.root, 'node_modules/@intl-state'), { recursive: true })
  await build(app)
  expect(app.text('index.js')).toContain(`from 'intl-state'`)
  expect(app.text('manifest.d.ts')).toContain(`from 'intl-state/loader'`)
})

test("among the app's own scripts, it leaves them as they were read", async () => {
  const app = project({
    'en.json': { a: 'A' },
    '../package.json': { name: 'app' },
    '../out/tools/count.js': 'module.exports = 3',
  })
  const { problems, lang } = await app.built()
  const { stdout } = spawnSync(process.execPath, ['-p', `require('./tools/count.js')`], { cwd: app.out })
  expect([`${stdout}`, lang('en').a(), problems]).toEqual(['3\n', 'A', []])
})

test('warns of the package.json that an earlier build left beside scripts', async () => {
  const app = project({ 'en.json': { a: 'A' } })
  await build(app)
  app.write({ '../out/main.ts': '' })
  expect((await build(app)).problems).toMatchObject([
    { severity: 'warning', file: join(app.out, 'package.json'), message: expect.stringContaining('main.ts') },
  ])
})

test.each(['index.ts', 'index.tsx', 'manifest.jsx', 'en.ts'])(
  "refuses to hide the app's %s",
  async (name) => {
    const app = project({ 'en.json': { a: 'A' }, [`../out/${name}`]: 'mine' })
    await expect(build(app)).rejects.toThrow(`${name}: error: Imports of this file would find the built`)
    expect(readFolder(app.out)).toEqual({ [name]: 'mine' })
  },
)

test.each([
  ['is a file', 'out', 'out'],
  ['lies below a file', 'out', 'out/lang'],
  ["has a file in place of a language's folder", 'out/en', 'out'],
])('says so when the output %s', async (_, file, out) => {
  const app = project({ 'en/ns.json': { a: 'A' }, [`../${file}`]: 'mine' })
  await expect(build({ dir: app.dir, out: join(app.root, out) })).rejects.toMatchObject({
    name: 'CatalogError',
    message: expect.stringContaining('A file stands where the build needs a folder.'),
  })
})

test.skipIf(process.platform === 'win32')('says so when the output is read-only', () => {
  const { root, out } = project({})
  chmodSync(root, 0o755)
  mkdirSync(out, 0o555)
  // Root may write anywhere.
  const user = process.geteuid()
  process.seteuid(user || 65534)
  onTestFinished(() => process.seteuid(user))
  expect(() => writeOutput(out, [['en.js', '']])).toThrow(`${out}: error: The build may not write here.`)
})

import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { load, packageFolder, project } from './fixtures/project.js'

const files = { 'en.json': { a: 'A', b: 'B' }, 'fr.json': { a: 'Á', 'old\u001b[2J': 'x' } }

test('build sums up what it did, and prints no control characters', () => {
  expect(project(files).run('build', 'locale', '--out', 'out')).toMatchObject({
    status: 0,
    stdout: 'Built 2 messages in 2 languages (en, fr 50%) to out: 0 errors, 1 warning.\n',
    stderr: expect.stringContaining('fr.json:3: warning: "old\\u001b[2J"'),
  })
})

test('check exits with 1 only for errors, and prints JSON for tools', () => {
  const { run } = project(files)
  expect(run('check', 'locale')).toMatchObject({ status: 0, stdout: expect.stringContaining('50.0%') })
  const { status, stdout } = run('check', 'locale', '--min-coverage', '51', '--json')
  expect([status, JSON.parse(stdout).problems.at(-1).code]).toEqual([1, 'LOW_COVERAGE'])
})

test('import and export take their flags', () => {
  const app = project({ 'de.json': { a: 'Du', a_formal: 'Sie' } })
  expect(app.run('import', 'locale', '-o', 'icu', '--default', 'de', '--context', 'formal').status).toBe(0)
  const { stdout } = app.run(
    'export',
    'icu',
    '-o',
    'out',
    '--default',
    'de',
    '--missing',
    '--language',
    'fr,it',
  )
  expect(stdout).toBe('Wrote 2 messages in 2 files to out: no problems.\n')
  expect(app.text('it.json')).toContain('formal {Sie}')
})

test.each([
  [['build', '--help'], 0, /Examples:\n {2}intl-state build locale/],
  [['build', 'locale'], 2, /give --out/],
  [['check', 'locale', '--min-coverage', 'most'], 2, /from 0 to 100/],
  [['build', 'nowhere', '-o', 'out'], 1, /no such folder/],
  [['build', 'locale', '-o', 'locale/en.json/out'], 1, /A file stands where the build needs a folder/],
])('%j exits with %i, and no stack', (args, code, text) => {
  const { status, stdout, stderr } = project(files).run(...args)
  expect([status, stdout + stderr]).toEqual([code, expect.stringMatching(text)])
  expect(stderr).not.toMatch(/^\s+at /m)
})

test('the package exports its operations and nothing else', () => {
  expect(Object.keys(load('@intl-state/cli')).sort()).toEqual([
    'CatalogError',
    'build',
    'check',
    'exportCatalogs',
    'importCatalogs',
    'mergeCatalogs',
    'track',
    'watch',
  ])
})

test('builds from CommonJS where no ES module can be required, as in Jest', () => {
  const app = project({ 'en.ts': `export default { a: () => 'A' }`, 'fr.json': { a: '{n}' } })
  const code = `require(process.argv[1]).build({ dir: 'locale', out: 'out', pseudo: true }).then((report) => console.log(report.languages.length))`
  const args = ['--no-experimental-require-module', '-e', code, join(packageFolder, 'dist/index.cjs')]
  expect(spawnSync(process.execPath, args, { cwd: app.root, encoding: 'utf8' })).toMatchObject({
    stdout: '3\n',
    stderr: '',
  })
})

test('check --src lists the keys that no code uses, apart from those kept', () => {
  const { run } = project({
    'en.json': { used: 'A', idle: 'B', errors: { net: 'C' } },
    '../src/app.ts': 'export const text = (lang) => lang.used()',
  })
  const { stdout } = run('check', 'locale', '--src', 'src', '--keep', 'errors.*', '--json')
  expect(JSON.parse(stdout).problems.map(({ code, key }) => `${code} ${key}`)).toEqual(['UNUSED_KEY idle'])
})

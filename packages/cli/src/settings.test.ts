import { join } from 'node:path'
import { expect, test } from 'vitest'
import { project } from './fixtures/project.js'
import { readSettings } from './settings.js'

const stating = (intlState) => project({ 'de.json': { a: 'A' }, '../package.json': { intlState } })

test('the folder is relative to the nearest package.json', () => {
  const app = stating({ dir: 'locale', default: 'de' })
  expect(readSettings(join(app.dir, 'deep'))).toEqual({ dir: app.dir, defaultLanguage: 'de' })
  expect(readSettings(stating(undefined).root)).toEqual({})
})

test.each([
  ['locale', /not an object/],
  [{ dir: 3 }, /"intlState.dir" is 3/],
  [{ default: 'en/US' }, /no language code/],
  [{ keep: 'errors.*' }, /"intlState.keep" is "errors.\*", which is no list/],
  [{ keep: [1] }, /no list of patterns/],
  [{ defaultLanguage: 'de' }, /no setting "defaultLanguage"/],
])('%j is refused with its cause', (intlState, error) => {
  expect(() => readSettings(stating(intlState).root)).toThrow(error)
})

test('a command falls back on the settings, and its arguments win', () => {
  const { run } = stating({ dir: 'locale', default: 'de' })
  expect(run('check')).toMatchObject({ status: 0, stdout: expect.stringContaining('Checked 1 language') })
  expect(run('check', '--default', 'fr').stdout).toContain('"fr" is not here')
  expect(stating(undefined).run('check')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('intlState'),
  })
})

test('check --src reads `keep`, and --keep replaces it', () => {
  const app = project({
    'en.json': { a: 'A', b: 'B' },
    '../src/app.ts': 'translate(lang, toast)',
  })
  const found = (keep, ...args) => {
    app.write({ '../package.json': { intlState: { dir: 'locale', keep } } })
    const { problems } = JSON.parse(app.run('check', '--src', 'src', '--json', ...args).stdout)
    return problems.map(({ code, key }) => key ?? code)
  }
  expect(found(undefined)).toEqual(['DYNAMIC_KEY'])
  expect(found([])).toEqual(['a', 'b'])
  expect(found(['a'])).toEqual(['b'])
  expect(found(['a'], '--keep', 'b')).toEqual(['a'])
}, 60_000)

test('export and merge use the stated folder', () => {
  const app = project({
    '../package.json': { intlState: { dir: 'src/texts' } },
    '../src/texts/en.json': { a: 'A' },
    '../returned/fr.json': { a: 'Á' },
  })
  expect(app.run('merge', 'returned').status).toBe(0)
  expect(app.run('export', '--out', 'out').status).toBe(0)
  expect(JSON.parse(app.text('fr.json'))).toEqual({ a: 'Á' })
}, 60_000)

test.each([
  ['check texts', 'locale', 'Leave it out to use "intlState.dir" of package.json, which is locale.'],
  ['build texts -o out', 'locale', 'which is locale.'],
  ['export texts -o out', 'locale', 'which is locale.'],
  ['merge locale --into texts', 'locale', 'which is locale.'],
  ['check', 'texts', 'Create it, or correct "intlState.dir" in package.json.'],
  ['check texts', undefined, 'Give the folder that holds the language files.'],
  ['import texts -o out', 'locale', 'Give the folder that holds the language files.'],
])('`%s`, with the folder stated as %s, says what to do about a missing one', (line, dir, advice) => {
  const { status, stdout, stderr } = stating({ dir }).run(...line.split(' '))
  expect(status).toBe(1)
  expect(stdout + stderr).toContain('texts: error: There is no such folder.')
  expect(stdout + stderr).toContain(advice)
})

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

import { execFileSync } from 'node:child_process'
import { chmodSync, lstatSync, readFileSync, rmSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { readFolder } from '../fixtures/project.js'
import { importedApp } from '../migrate/i18next/fixtures/i18next-app.js'

const TOAST = `import { t } from 'i18next'
export const title = () => t('title')
export const gone = () => t('gone')
`
const MIGRATE = ['migrate', 'src', '--locale', 'locale']

function commit({ root }) {
  const git = (...args) => execFileSync('git', args, { cwd: root, stdio: 'pipe' })
  git('init')
  git('add', 'src')
  git('-c', 'user.name=test', '-c', 'user.email=test@localhost', 'commit', '--no-gpg-sign', '-m', 'Start')
}

test('lists the lines as they are after the rewrite, and as they stand with --dry-run', async () => {
  const app = await importedApp({ 'src/toast.ts': TOAST })
  const files = readFolder(join(app.root, 'src'))
  const missing =
    'warning: "gone": The catalog has no such key. Add it to locale/en.json, or correct it, and run migrate again.'
  expect(app.run(...MIGRATE, '--dry-run').stdout).toBe(`Would rewrite src/language.ts
Would rewrite src/toast.ts
src/toast.ts:3: ${missing}
Would convert 1 of 2 call sites, in 2 files. Left on i18next, and listed above: 1.
`)
  expect(readFolder(join(app.root, 'src'))).toEqual(files)

  commit(app)
  expect(app.run(...MIGRATE)).toMatchObject({
    status: 0,
    stdout: `src/toast.ts:5: ${missing}\nConverted 1 of 2 call sites, in 2 files. Left on i18next, and listed above: 1.\n`,
  })
  expect(app.text('src/toast.ts').split('\n')[4]).toContain("t('gone')")
})

test('writes nothing while git lacks a file that would change, unless told', async () => {
  const app = await importedApp({ 'src/clean.ts': TOAST, 'src/edited é.ts': TOAST, 'src/other.ts': '' })
  expect(app.run(...MIGRATE).stderr).toContain('src/clean.ts: error:')

  commit(app)
  app.write({ 'src/edited é.ts': `${TOAST}// more\n`, 'src/new.ts': TOAST, 'src/other.ts': '// more' })
  const { status, stderr } = app.run(...MIGRATE)
  expect(status).toBe(1)
  expect(stderr.match(/^src.*?(?=:)/gm)).toEqual(['src/edited é.ts', 'src/new.ts'])
  expect(stderr).toContain('Commit it first, or add --allow-dirty.')
  expect(app.text('src/clean.ts')).toBe(TOAST)

  expect(app.run(...MIGRATE, '--allow-dirty').status).toBe(0)
  expect(app.text('src/new.ts')).toContain('.title()')
})

test('takes the folder from package.json, and needs a store or --adapter', async () => {
  const view =
    'import { Trans } from \'react-i18next\'\nexport const View = () => <p><Trans i18nKey="title" /></p>'
  const app = await importedApp({ 'package.json': { intlState: { dir: 'locale' } }, 'src/view.jsx': view })
  rmSync(join(app.root, 'src/language.ts'))
  expect(app.run('migrate', 'src').stderr).toContain('Run "intl-state init" first, or give --adapter')
  expect(app.run('migrate', 'source').stderr).toContain('source: error: There is no such folder.')
  expect(app.run('migrate', 'src', '--adapter', 'jotai').status).toBe(2)
  expect(app.run('migrate', 'src', '--adapter', 'mobx', '--allow-dirty').status).toBe(0)
  expect(app.text('src/view.jsx')).toContain("import { useLang } from '@intl-state/mobx'")
})

test('lists a file that it cannot read or parse, and converts the others', async () => {
  const unread = {
    'src/broken.ts': `${TOAST}export {{`,
    'src/latin.ts': Buffer.from(`${TOAST}// é`, 'latin1'),
  }
  const app = await importedApp({
    ...unread,
    'src/toast.ts': TOAST.replace('gone', 'home').replace('gone', 'title'),
  })
  const { problems, files } = await app.migrate()
  expect(problems.map(({ line, message }) => [line, message])).toEqual([
    [4, expect.stringContaining('does not parse')],
    [4, expect.stringContaining('legacy code page')],
  ])
  // What is in those files is still on i18next, so the store has it follow.
  expect(files).toEqual(['language.ts', 'toast.ts'].map((name) => join(app.root, 'src', name)))
})

test.each([
  ['UTF-16LE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['UTF-16BE with no mark', (text) => Buffer.from(text, 'utf16le').swap16()],
])('writes a file in %s back as that', async (_, save) => {
  const app = await importedApp({ 'src/plain.ts': `${TOAST}// é`, 'src/wide.ts': save(`${TOAST}// é`) })
  expect((await app.migrate()).converted).toBe(2)
  expect(readFileSync(join(app.root, 'src/wide.ts'))).toEqual(save(app.text('src/plain.ts')))
})

test('keeps permissions and links, and rewrites nothing outside the folder', async () => {
  const app = await importedApp({
    'src/toast.ts': TOAST,
    'shared/toast.ts': TOAST,
    'src/node_modules/a/index.js': TOAST,
  })
  const path = (name) => join(app.root, name)
  chmodSync(path('src/toast.ts'), 0o755)
  symlinkSync(path('shared'), path('src/shared'), 'junction')
  symlinkSync(path('src/toast.ts'), path('src/alias.ts'))
  expect((await app.migrate()).files).toEqual([path('src/language.ts'), path('src/toast.ts')])
  expect(statSync(path('src/toast.ts')).mode & 0o777).toBe(0o755)
  expect(lstatSync(path('src/alias.ts')).isSymbolicLink()).toBe(true)
})

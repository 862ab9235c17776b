import { execFileSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { keyApp } from '../keys/fixtures/key-app.js'

function committedApp() {
  const app = keyApp({
    'package.json': { intlState: { dir: 'locale', keep: ['shop.buy'] } },
    'locale/en.json': { shop: { buy: 'Buy' }, old: 'Old' },
    'src/a.ts': 'lang.shop.buy()',
  })
  const git = (...args) => execFileSync('git', args, { cwd: app.root, stdio: 'pipe' })
  git('init')
  git('add', 'src', 'locale', 'package.json')
  git('-c', 'user.name=test', '-c', 'user.email=test@localhost', 'commit', '--no-gpg-sign', '-m', 'Start')
  return app
}

test('rename has a dry run, and rewrites only what git can bring back', () => {
  const app = committedApp()
  const before = app.files()
  expect(app.run('rename', 'shop', 'store', '--src', 'src', '--dry-run').stdout)
    .toBe(`Would write locale/en.json
Would write package.json
Would write src/a.ts
package.json:5: warning: "shop": "keep" says that the key comes from data. Change it in that data too.
Would rename "shop" to "store", with 1 use, in 3 files. Look at the 1 place listed above.
`)
  expect(app.files()).toEqual(before)
  expect(app.run('rename', 'shop', 'store', '--src', 'src').status).toBe(0)

  const { status, stderr } = app.run('rename', 'store', 'till', '--src', 'src')
  expect([status, ...stderr.match(/^\S+(?=: error)/gm)]).toEqual([
    1,
    'locale/en.json',
    'package.json',
    'src/a.ts',
  ])
  expect(app.text('src/a.ts')).toBe('lang.store.buy()')
})

test('remove shows the text that goes', () => {
  const app = committedApp()
  expect(app.run('remove', 'old', '--unused', '--src', 'src').status).toBe(2)
  app.write({ 'locale/en.json': { shop: { buy: 'Buy' }, old: 'Older' } })
  expect(app.run('remove', '--unused', '--src', 'src', '--allow-dirty').stdout).toBe(
    'old: "Older"\nRemoved 1 message, in 1 file.\n',
  )
  expect(app.json('locale/en.json')).toEqual({ shop: { buy: 'Buy' } })
})

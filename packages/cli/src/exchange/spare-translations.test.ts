import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { readFolder } from '../fixtures/project.js'
import { exportCatalogs } from './export-catalogs.js'
import { EXTENSIONS, fill, returning } from './fixtures/translator.js'

const files = { 'en.json': { a: 'A', b: 'B' }, 'fr.json': { a: 'Un' } }

test.each([
  ['locale', '--missing', '--force'],
  ['locale', '--missing'],
  ['locale/../locale/', '--force'],
  ['link', '--format', 'json', '--force'],
])('an export to %s (%#) never replaces a catalog, nor suggests it', (out, ...flags) => {
  const app = returning(files)
  symlinkSync(app.dir, join(app.root, 'link'), 'junction')
  const before = readFolder(app.dir)
  const { status, stderr } = app.run('export', 'locale', '--out', out, ...flags)
  expect([status, stderr]).toEqual([1, expect.stringContaining('would replace this catalog')])
  expect(stderr).not.toContain('--force')
  expect(readFolder(app.dir)).toEqual(before)
})

test('nor a file that a catalog imports', async () => {
  const app = returning(
    { 'en.json': { a: 'A', b: 'B' }, 'fr.ts': `export { default } from '../out/fr.json'` },
    { 'fr.json': { a: 'Un' } },
  )
  await expect(exportCatalogs({ ...app, missing: true, force: true })).rejects.toThrow('would replace')
})

test('a new language can be started among the catalogs', async () => {
  const app = returning(files)
  await exportCatalogs({ dir: app.dir, out: app.dir, missing: true, languages: ['de'] })
  expect(app.json('de.json')).toEqual(files['en.json'])
})

test.each(['json', 'xliff', 'po'])(
  '--force keeps a %s file whose translations are not merged',
  async (format) => {
    const app = returning(files)
    const name = `fr.${EXTENSIONS[format]}`
    const again = () => exportCatalogs({ ...app, format, force: true })
    await again()
    fill(app.out, 'fr', format, (id) => ({ b: 'Deux' })[id])
    const filled = app.text(name)
    expect((await again()).problems).toMatchObject([{ code: 'NOT_MERGED' }])
    expect(app.text(`${name}.1.bak`)).toBe(filled)

    app.write({ [`../out/${name}`]: filled })
    await app.merge()
    expect((await again()).problems).toEqual([])
    expect(Object.keys(readFolder(app.out))).toEqual([name, `${name}.1.bak`])
  },
)

import { cpSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { readFolder } from '../fixtures/project.js'
import { withXml } from './fixtures/sheet.js'
import { fill, returning } from './fixtures/translator.js'

// Release 2 exported these files from the catalogs in `locale`. Translators may still have such files.
const FIXTURE = join(import.meta.dirname, '../fixtures/format-exports-2')
const { bye, ...sound } = JSON.parse(readFileSync(join(FIXTURE, 'locale/fr.json'), 'utf8'))

function returned(format) {
  const app = returning({})
  cpSync(join(FIXTURE, 'locale'), app.dir, { recursive: true })
  cpSync(join(FIXTURE, format), app.out, { recursive: true })
  return app
}

test.each(['xliff', 'po', 'json', 'plain'])(
  'every sound translation in a %s export merges',
  async (format) => {
    const app = returned(format)
    for (const path of ['fr.json', 'fr']) rmSync(join(app.dir, path), { recursive: true })
    await app.merge()
    expect(app.json('fr.json')).toEqual(sound)
    expect(app.json('fr/views/settings.json')).toEqual({ title: 'Réglages' })
  },
)

test.each(['xliff', 'po', 'json'])('a %s export changes only what the translator changed', async (format) => {
  const app = returned(format)
  const before = readFolder(app.dir)
  expect(await app.merge()).toMatchObject({ changes: [], problems: [] })
  expect(readFolder(app.dir)).toEqual(before)

  fill(app.out, 'fr', format, (id) => ({ new: 'Nouveau', 404: 'Perdu' })[id])
  await app.merge()
  expect(app.json('fr.json')).toEqual({ ...sound, bye, new: 'Nouveau', 404: 'Perdu' })
})

test('a sheet of the first format gives its edits, and undoes no newer translation', async () => {
  const app = returning({})
  cpSync(join(FIXTURE, 'locale'), app.dir, { recursive: true })
  const sheet = readFileSync(join(FIXTURE, '../format-sheet-1/translations.xlsx'))
  app.write({
    'fr.json': { ...sound, title: 'Maison de thé' },
    '../out/translations.xlsx': withXml(sheet, (xml) => xml.replace('Introuvable', 'Perdu')),
  })
  expect(await app.merge()).toMatchObject({ changes: [{ key: '404', after: 'Perdu' }], problems: [] })
})

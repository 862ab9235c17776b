import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeAll, expect, test } from 'vitest'
import { ensureProgram } from '../../../../../../test/support/ensure-program.js'
import { summaries } from '../../../fixtures/project.js'
import { csvOf, exportedSheet, withXml } from '../../fixtures/sheet.js'

beforeAll(() => void ensureProgram('soffice', 'libreoffice-calc-nogui'), 600_000)

test('a sheet that LibreOffice saved keeps its text, and what LibreOffice converted is not merged', async () => {
  const fr = {
    sum: '=1+1',
    agent: '007',
    lines: ' Un "été"\nchaud 😀 ',
    code: '_x000D_',
    word: 'constructor',
  }
  const en = Object.fromEntries([...Object.keys(fr), 'title'].map((key) => [key, `The ${key}`]))
  const app = await exportedSheet({ 'en.json': en, 'fr.json': { ...fr, title: 'Salon de té' } })
  app.write({
    '../sent/workbook.xlsx': withXml(app.bytes, (xml) => xml.replace('Salon de té', 'Salon de thé')),
    // CSV has no formats, so LibreOffice makes a formula and a number of these two texts.
    '../sent/plain.csv': csvOf(app.rows.slice(0, 3)),
  })
  const profile = `-env:UserInstallation=${pathToFileURL(join(app.root, 'profile'))}`
  const convert = [
    '--headless',
    '--convert-to',
    'xlsx',
    '--outdir',
    'saved',
    'sent/workbook.xlsx',
    'sent/plain.csv',
  ]
  execFileSync('soffice', [profile, ...convert], { cwd: app.root, stdio: 'pipe' })
  const merge = (name) => app.mergeFile(name, readFileSync(join(app.root, 'saved', name)))

  const plain = await merge('plain.xlsx')
  expect([plain.changes, summaries(plain.problems)]).toEqual([
    [],
    ['fr NOT_MERGED sum', 'fr NOT_MERGED agent'],
  ])

  expect((await merge('workbook.xlsx')).problems).toEqual([])
  expect(app.json('fr.json')).toEqual({ ...fr, title: 'Salon de thé' })
}, 120_000)
